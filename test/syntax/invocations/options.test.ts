import { expect, it } from 'vitest';
import { gitCallOf } from '../../../scripts/syntax/invocations/git-call.ts';
import { literal } from '../../../scripts/syntax/invocations/invocation.ts';
import { readOptions } from '../../../scripts/syntax/invocations/options.ts';

const argsOf = (line: string) => line.split(' ').map(literal);
const SYNTAX = { valued: '-m --message', attached: '-i', long: '--force --force-all --dry-run' };

it.each([
  ['-ab c', ['-a', '-b'], ['c']],
  ['-am -b c', ['-a', '-m=-b'], ['c']],
  ['c -amb', ['-a', '-m=b'], ['c']],
  ['-i c -i.bak', ['-i', '-i=.bak'], ['c']],
  ['--message=a=b --mess c', ['--message=a=b', '--message=c'], []],
  ['--dry --force --forc', ['--dry-run', '--force', '--forc'], []],
  ['- -- -a --', [], ['-', '-a', '--']],
  ['-m', ['-m'], []],
])('reads %s', (line, options, operands) => {
  const read = readOptions(argsOf(line), SYNTAX);
  expect(read.options.map(({ name, value }) => (value ? `${name}=${value.text}` : name))).toEqual(
    options,
  );
  expect(read.operands.map(({ text }) => text)).toEqual(operands);
});

it("reads git's own options, and leaves those of the sub-command", () => {
  const args = argsOf('-C a --no-pager -C ../b -c core.hooksPath=x=y commit -C HEAD');
  expect(gitCallOf({ program: 'git', args, cwd: '/p' })).toEqual({
    subcommand: 'commit',
    args: argsOf('-C HEAD'),
    cwd: '/p/b',
    config: new Map([['core.hookspath', 'x=y']]),
  });
});
