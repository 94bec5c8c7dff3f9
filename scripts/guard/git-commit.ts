import type { Argument } from '../syntax/invocations/invocation.ts';
import { readOptions, type Options } from '../syntax/invocations/options.ts';

export function readCommitOptions(args: Argument[]): Options {
  return readOptions(args, {
    valued:
      '-m -F -C -c -t --message --file --reuse-message --reedit-message --template --author --date --cleanup --fixup --squash --trailer --pathspec-from-file',
    attached: '-S -u',
    long: '--no-verify --verify --no-verbose --verbose --signoff --no-signoff --dry-run --edit',
  });
}

/** For a pair such as `--signoff` and `--no-signoff`, of which git heeds the last. */
export function isSwitchedOn({ options }: Options, on: string[], off: string): boolean {
  const last = options.findLast(({ name }) => on.includes(name) || name === off);
  return last !== undefined && last.name !== off;
}
