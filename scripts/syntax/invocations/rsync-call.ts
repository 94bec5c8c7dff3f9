import { posix } from 'node:path';
import { literal, type Argument } from './invocation.ts';
import { readOptions } from './options.ts';

export interface RsyncCall {
  /** The sources, then the target. */
  operands: Argument[];
  /** With a filter, only a run can tell what is copied. */
  isFiltered: boolean;
  /** The folders from which `--delete` removes whatever their source lacks. */
  mirrored: Argument[];
}

const FILTERS = ['-f', '--filter', '--exclude', '--exclude-from', '--files-from'];
const VALUED = `${FILTERS.join(' ')} -e -T --rsh --rsync-path --include --include-from --chmod --chown --backup-dir --link-dest --log-file`;
const DELETES = /^--del(?:ete(?:-\w+)?)?$/;

/** Undefined where rsync would change nothing. */
export function rsyncCallOf(args: Argument[]): RsyncCall | undefined {
  const { options, operands, has, values } = readOptions(args, { valued: VALUED });
  const [target, sources] = [operands.at(-1), operands.slice(0, -1)];
  if (!target || has('-n', '--dry-run', '--list-only')) return undefined;

  // What is excluded is not deleted either.
  const sparesTheRest =
    has('--files-from') ||
    (values('--exclude').some(({ text }) => text === '*') && !has('--delete-excluded'));
  const deletes = options.some(({ name }) => DELETES.test(name)) && !sparesTheRest;
  const mirrored = deletes ? sources.flatMap((source) => copyOf(source, target)) : [];
  return { operands, isFiltered: has(...FILTERS), mirrored };
}

/** `a/` stands for the contents of `a`, which go into the target itself. */
function copyOf({ text, glob }: Argument, target: Argument): Argument[] {
  const path = text.replace(/^[^/]+:/, '');
  if (/(?:^|\/)\.{0,2}$/.test(path)) return [literal(`${target.text}/`)];
  return glob === undefined ? [literal(`${target.text}/${posix.basename(path)}`)] : [];
}
