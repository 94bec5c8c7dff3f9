// An approval is worth nothing if Claude can give it unseen.
import type { Invocation } from '../syntax/invocations/invocation.ts';
import { readOptions } from '../syntax/invocations/options.ts';
import type { Policy } from './policy.ts';

const CLAIRE = /(?:^|[/\\])claire(?:-plugin)?(?:@[\w.]+|\.cmd)?$|(?:^|[/\\])dist[/\\]cli\.cjs$/;

export const trust: Policy = ({ invocations }) => {
  if (!invocations.some(approvesCommands)) return [];
  const reason =
    "`claire trust` lets this project's claire.yaml run commands on this machine, which is for the user to decide. `claire status` shows them without approving any.";
  return [{ rule: 'claire-trust', stance: 'ask', reason }];
};

function approvesCommands({ program, command, args }: Invocation): boolean {
  if (!args.some(({ text }) => text === 'trust')) return false;
  const { operands, has } = readOptions(args);
  const isInterpreted = ['node', 'bun', 'pnpm', 'yarn'].includes(program);
  const [script, subcommand] = isInterpreted ? operands : [command, ...operands];
  return subcommand?.text === 'trust' && CLAIRE.test(script?.text ?? '') && !has('-h', '--help');
}
