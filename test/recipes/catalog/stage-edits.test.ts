import { execFileSync } from 'node:child_process';
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { commitAll, git } from '../../support/git.ts';
import { withRecipes } from '../project.ts';

function afterEdit(project: string, name: string) {
  return execFileSync(process.execPath, [join(project, '.claude/hooks/stage-edits.mjs')], {
    input: JSON.stringify({ tool_input: { file_path: join(project, name) } }),
    env: { PATH: process.env.PATH, CLAUDE_PROJECT_DIR: project },
    encoding: 'utf8',
  });
}

test('stages the edited file alone, and none that is ignored, gone or outside', () => {
  const names = ['-[a] b.ts', 'debug.log', '~/outside.ts', '-a b.ts'];
  const files = { ...Object.fromEntries(names.map((name) => [name, ''])), '.gitignore': '*.log' };
  return withRecipes(files, ({ add, project, home }) => {
    add('stage-edits');
    git(home, 'init', '--quiet');
    for (const name of ['-[a] b.ts', 'debug.log', '../home/outside.ts', 'gone.ts'])
      expect(afterEdit(project, name)).toBe('');
    expect([git(project, 'ls-files'), git(home, 'ls-files')]).toEqual(['-[a] b.ts\n', '']);
  });
});

test('leaves a conflict unresolved', () =>
  withRecipes({ 'a.ts': 'base' }, ({ add, project }) => {
    add('stage-edits');
    commitAll(project);
    writeFileSync(join(project, 'a.ts'), 'stashed');
    git(project, 'stash');
    writeFileSync(join(project, 'a.ts'), 'committed');
    commitAll(project);
    expect(() => git(project, 'stash', 'pop')).toThrow();
    afterEdit(project, 'a.ts');
    expect(git(project, 'status', '--porcelain')).toBe('UU a.ts\n');
  }));

test('tells the user when the index stays locked', () =>
  withRecipes({ 'a.ts': '', '.git/index.lock': '' }, ({ add, project }) => {
    add('stage-edits');
    expect(afterEdit(project, 'a.ts')).toMatch(/systemMessage.*was not staged/);
  }));
