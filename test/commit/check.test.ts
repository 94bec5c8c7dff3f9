import { spawnSync } from 'node:child_process';
import { describe, expect, test } from 'vitest';
import { verdictOn } from '../../scripts/guard/guard.ts';
import { settingsFrom } from '../../scripts/workspace/config/settings.ts';
import { parseLayer } from '../../scripts/workspace/config/parse-layer.ts';
import { claireBin, inProject } from '../support/cli.ts';
import { git } from '../support/git.ts';
import { claireInProcess } from '../support/in-process.ts';

const CONFIG = '.claude/claire.yaml';

function check(files: Record<string, string>, ...args: string[]) {
  return inProject(files, (layout) => claireInProcess(layout, 'commit', 'check', ...args));
}

test.each([
  [['fix(a/b): mend it'], 0, 'The message passes, by the default convention.'],
  [['fix: Mend it'], 1, 'message:1:6 Write the description in lower case'],
  [[''], 1, '(message-empty)'],
  [['# A hint\nfix: mend it'], 1, '(subject-form)'],
  [[`fix: ${'a'.repeat(5000)}`], 1, '(description-length)'],
  [['note'], 1, 'note:2:13 Remove the full stop'],
  [['--file', 'note'], 1, 'note:2:13'],
  [['.git/NO_MESSAGE'], 2, 'it does not exist'],
  [['message.txt'], 2, 'it does not exist'],
  [['--file', '.git'], 2, 'it is a folder'],
  [['a', '--file', 'note'], 2, 'not both'],
  [[], 2, 'Give a message'],
])('case %# exits as it should', async (args, status, said) => {
  const result = await check({ note: '# A hint\nfix: mend it.\n' }, ...args);
  expect(result.stdout + result.stderr).toContain(said);
  expect(result.status).toBe(status);
});

test('JSON has the findings, the settings and their sources', async () => {
  const files = { [CONFIG]: 'commit: { scopes: [api], types: 3 }' };
  const { stdout, stderr } = await check(files, 'fix(web): mend it', '--format', 'json');
  expect(JSON.parse(stdout)).toMatchObject({
    version: 1,
    findings: [{ rule: 'scope-unknown', line: 1, column: 5 }],
    convention: { scopes: ['api'], maxSubjectLength: null },
    sources: { scopes: 'project', types: 'default' },
  });
  expect(stderr).toContain(`${CONFIG}:1`);
});

test.each([
  ['guard: { commitMessages: conventional }', `fix(api): ${'word '.repeat(15)}`, 0, 0],
  ['guard: { commitMessages: conventional }', `fix(api): ${'word '.repeat(20)}`, 1, 1],
  ['guard: { commitMessages: conventional }', 'ops(api): rotate the logs', 1, 1],
  ['guard: { commitMessages: conventional }', 'fix(web): mend it', 1, 1],
  ['', 'fix(web): mend it', 1, 0],
])('with %j, %j exits with %i and meets %i objections', (guard, message, status, objections) => {
  const files = {
    [CONFIG]: `commit: { scopes: [api] }\n${guard}`,
    '.commitlintrc.yaml': "extends: ['@commitlint/config-conventional']",
  };
  return inProject(files, async (layout) => {
    const { root, home } = layout;
    const project = parseLayer(`${root}/${CONFIG}`);
    const paths = { user: undefined, project: undefined };
    const settings = settingsFrom({ root, files: paths, user: undefined, project });
    const call = { command: `git commit -m "${message}"` };
    const verdict = await verdictOn(call, settings.guard, { root, cwd: root, home });
    expect(verdict.objections).toHaveLength(objections);
    expect((await claireInProcess(layout, 'commit', 'check', message)).status).toBe(status);
  });
});

describe('as a commit-msg hook', () => {
  const LONG = 'word '.repeat(20);
  const files = {
    '.git/hooks/commit-msg': {
      text: `#!/bin/sh\nexec "${process.execPath}" "${claireBin()}" commit check "$1"\n`,
      executable: true,
    },
    [`${LONG}.txt`]: `${LONG}\n`,
  };

  test.each([
    ['', ['-m', 'fix: mend it'], true],
    ['', ['-m', 'Mended'], false],
    ['', ['-m', '#12', '-m', 'fix: mend it'], false],
    ['commit.cleanup=strip', ['-m', '#12', '-m', 'fix: mend it'], true],
    ['', ['-ev', '-m', 'fix: mend it'], true],
    ['core.editor=:', ['-ev', '-m', 'fix: mend it'], true],
    ['core.commentChar=;', ['-ev', '-m', 'fix: mend it'], true],
    ['core.commentChar=;', ['-e', '-m', '#12', '-m', 'fix: mend it'], false],
    ['core.commentChar=auto', ['-ev', '-m', 'fix: mend it', '-m', '#12 was why.'], true],
    ['commit.cleanup=scissors', ['-e', '-m', 'fix: mend it'], true],
  ])('with %j, git commit %j succeeds: %s', (setting, args, succeeds) =>
    inProject(files, ({ root, home }) => {
      git(root, 'add', '.');
      const settings = ['user.name=Test', 'user.email=test@localhost', 'core.editor=true', setting];
      const flags = settings.filter(Boolean).flatMap((each) => ['-c', each]);
      const { status, stderr } = spawnSync('git', [...flags, 'commit', ...args], {
        cwd: root,
        env: { PATH: process.env.PATH, HOME: home },
        encoding: 'utf8',
      });
      expect(stderr).toContain(succeeds ? 'The message passes' : '(subject-form)');
      expect(status).toBe(succeeds ? 0 : 1);
    }),
  );
});
