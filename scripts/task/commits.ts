import { gitCallOf } from '../syntax/invocations/git-call.ts';
import { invocationsOf, type Surroundings } from '../syntax/invocations/index.ts';
import { taskRoot } from '../workspace/task/open-task.ts';

/** Whether a shell line would commit in this repository. One in a folder that only a run can tell may. */
export function commitsIn(root: string, command: string, surroundings: Surroundings): boolean {
  return invocationsOf(command, surroundings)
    .flatMap((invocation) => gitCallOf(invocation) ?? [])
    .filter(({ subcommand }) => subcommand === 'commit')
    .filter(({ args }) => !args.some(({ text }) => text === '--dry-run'))
    .some(({ cwd }) => cwd === undefined || taskRoot(cwd) === root);
}
