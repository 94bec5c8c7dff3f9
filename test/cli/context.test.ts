import { expect, test } from 'vitest';
import { inProject } from '../support/cli.ts';
import { scoped, skill } from '../support/context.ts';
import { claireInProcess } from '../support/in-process.ts';

const FILES = {
  'CLAUDE.md': '@a.md',
  'a.md': 'abcd'.repeat(8),
  '.claude/rules/api.md': scoped('src/**', 'abcd'.repeat(10)),
  'src/x.ts': '',
};

const context = (args: string[], files: Record<string, string> = FILES) =>
  inProject(files, (layout) => claireInProcess(layout, 'context', ...args));

test.each([
  [[], 0, '└ a.md'],
  [['--budget', '10'], 0, '0 under the budget of 10'],
  [['--budget', '9'], 1, '1 over the budget of 9'],
  [['--budget', '10', '--for', 'src/new.ts'], 1, 'Reading src/new.ts adds about 10 tokens'],
  [['--budget', '10', '--for', 'a.md'], 0, 'Reading a.md adds nothing'],
  [['--cwd', 'src', '--for', 'x.ts'], 0, '../.claude/rules/api.md'],
  [['--format', 'json'], 0, '"version": 1'],
])('context %j', async (args, status, text) => {
  const result = await context(args);
  expect(result.stdout).toContain(text);
  expect(result.status).toBe(status);
});

test.each([
  [['--budget', '4k'], 'whole number'],
  [['--cwd', 'nowhere'], 'does not exist'],
  [['--cwd', 'a.md'], 'use --for'],
  [['--for', 'src'], 'is a folder'],
  [['--for', '../x.ts'], 'outside the working folder'],
])('refuses %j', async (args, text) => {
  const result = await context(args);
  expect(result.stderr).toContain(text);
  expect(result).toMatchObject({ status: 2, stdout: '' });
});

test('cuts a long list to its largest items, unless asked for all', async () => {
  const files = Object.fromEntries(
    Array.from({ length: 12 }, (_, n) => [
      `.claude/commands/c${n}.md`,
      skill('word '.repeat(n + 1)),
    ]),
  );
  const { stdout } = await context([], files);
  expect(stdout).toContain('4 more');
  expect(stdout).toContain('command c11');
  expect((await context(['--all'], files)).stdout).not.toContain('more');
});
