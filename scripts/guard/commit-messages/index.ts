import { gitCallOf } from '../../syntax/invocations/git-call.ts';
import type { Invocation } from '../../syntax/invocations/invocation.ts';
import type { Policy } from '../policy.ts';

export const commitMessages: Policy = async (
  { invocations, root },
  { commitMessages: settings },
) => {
  if (!settings || !invocations.some(isCommit)) return [];
  const { messageObjections } = await import('./objections.ts');
  return invocations.flatMap((invocation, index) =>
    isCommit(invocation)
      ? messageObjections(invocation, invocations.slice(0, index), settings, root)
      : [],
  );
};

function isCommit(invocation: Invocation): boolean {
  return gitCallOf(invocation)?.subcommand === 'commit';
}
