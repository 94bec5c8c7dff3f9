import { mkdirSync, renameSync, symlinkSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { describe, expect, test, vi } from 'vitest';
import { runShell } from '../../support/hook.ts';
import type { Layout } from '../../support/layout.ts';
import { tracked, withProject, type Versioning } from './tracked-project.ts';

/** A step is Claude's command, unless it starts with `user:`, or is `write: name text` or `stop`. */
type Scenario = [title: string, steps: string[], changes: string[]];

/** Hides what a command writes, so that only the disk can tell. */
const script = (command: string) => `echo '${command}' | base64 | base64 -d | sh`;

// prettier-ignore
const ANYWHERE: Scenario[] = [
  ['a write and an edit', ['write: new.ts x', 'write: a.ts x'], ['modified a.ts', 'added new.ts']],
  ['a command that fails', ['echo x >> a.ts; exit 3'], ['modified a.ts']],
  ['a script', [script('echo x > a.ts; echo x > "src/é x.ts"; rm src/b.ts')], ['modified a.ts', 'deleted src/b.ts', 'added src/é x.ts']],
  ['a rename', ['mv a.ts src'], ['deleted a.ts', 'added src/a.ts']],
  ['a folder that is moved and written in', [script('mv src lib; touch lib/d.ts')], ['added lib/b.ts', 'added lib/c.ts', 'added lib/d.ts', 'deleted src/b.ts', 'deleted src/c.ts']],
  ['a folder that is moved in from outside', ['user: mkdir ../lib; echo x > ../lib/d.ts', 'mv ../lib .'], ['added lib/d.ts']],
  ['a copy that keeps size and mtime', ['user: touch -t 200101010000 a.ts src/b.ts', 'cp -p src/b.ts a.ts'], ['modified a.ts']],
  ['a further edit to a dirty file', ['user: echo x | tee -a a.ts src/b.ts', script('echo y >> a.ts')], ['modified a.ts']],
  ["the user's edits between calls", [script(':'), 'user: echo x > a.ts; rm src/b.ts; echo x > src/d.ts', script('echo x > new.ts')], ['added new.ts']],
  ["the user's deletion beside a new file", [script(':'), 'user: rm src/b.ts', 'echo x > src/d.ts'], ['added src/d.ts']],
  ["a check's report that is written again", [script(':'), 'stop', 'user: echo x > report.xml', script('echo x > report.xml')], []],
  ['a file that is put back', ['write: a.ts x', 'echo a > a.ts', 'echo x > src/b.ts', 'write: src/b.ts b'], []],
  ["the user's edit to a file that was put back", ['write: a.ts x', 'echo a > a.ts', 'user: echo y > a.ts'], []],
  ['a file that the user puts back', ['write: a.ts x', 'user: echo a > a.ts'], []],
  ['a touch', [script(':'), 'user: echo x >> a.ts', 'touch a.ts src/b.ts'], []],
  ['a file that comes and goes', ['write: new.ts x', 'echo x > other.ts', 'rm new.ts other.ts'], []],
  ['a FIFO', ['mkfifo pipe'], []],
  ['ignored files', ['write: a.log x', 'write: out/deep/a.ts x', script('echo x > b.log; echo x > out/b.ts')], []],
  ['a file that comes to be ignored', [script('echo a.ts >> .gitignore; touch a.ts')], ['modified .gitignore']],
  ['dependencies, caches and worktrees', ['write: node_modules/a/a.js x', script('for d in src/__pycache__ target .claude/worktrees/a; do mkdir -p $d; echo x > $d/a; done')], []],
  ['source in a folder with the name of an output', ['write: src/target/a.ts x', 'mkdir build; echo x > build/a.ts'], ['added build/a.ts', 'added src/target/a.ts']],
  ['files outside the root', ['write: ../a.ts x', 'user: ln -s .. up', 'write: up/b.ts x', 'echo x > up/c.ts'], []],
  ['a write through a link', ['user: ln -s src/b.ts link; ln -s src lib', 'echo x > link; echo x > lib/d.ts'], ['modified src/b.ts', 'added src/d.ts']],
  ['a nested repository', ['user: mkdir lib; cd lib; git init; echo "*.tmp" > .gitignore; echo d > d.ts; git add .; git commit -m d', 'write: lib/a.tmp x', script('cd lib; echo x > d.ts; git commit -am x')], ['modified lib/d.ts']],
];

const BRANCH = 'user: git checkout -b other; echo x > a.ts; git commit -am x; git checkout -';

// prettier-ignore
const WITH_GIT: Scenario[] = [
  ['an edit that is committed at once', [script('echo x > a.ts; git commit -am x')], ['modified a.ts']],
  ["a commit of the user's edits", [script(':'), 'user: echo x > a.ts; echo x > new.ts', 'git add -A && git commit -m x'], []],
  ['a tracked file that a pattern would ignore', ['user: echo a > a.log; git add -f a.log', 'write: a.log x'], ['modified a.log']],
  ['a change of branch', [BRANCH, 'git checkout other'], ['modified a.ts by git']],
  ['a pull and an edit', [BRANCH, 'git pull . other && echo x >> src/b.ts'], ['modified a.ts by git', 'modified src/b.ts']],
  ['a merge and a script', [BRANCH, `git merge other && ${script('echo x >> src/b.ts')}`], ['modified a.ts by git', 'modified src/b.ts']],
  ['a new branch, a script and a commit', [`git checkout -b new && ${script('echo x > a.ts')} && git commit -am x`], ['modified a.ts']],
  ["the user's stash", ['user: echo x > a.ts; git stash', 'git stash pop'], ['modified a.ts by git']],
  ["Claude's own stash", ['write: a.ts x', 'git stash', 'git stash pop'], ['modified a.ts']],
  ["a stash of the user's edits that is popped again", ['user: echo x > a.ts', 'git stash', 'git stash pop'], []],
  ['line ends that git converts', ['user: git config core.autocrlf true; rm a.ts; git checkout a.ts', 'touch a.ts', 'echo x >> a.ts', 'git checkout a.ts'], []],
  ['a submodule', ['user: git clone . ../lib; git -c protocol.file.allow=always submodule add ../lib', script('echo x > lib/a.ts'), 'write: lib/src/b.ts x', 'write: a.log x'], ['modified lib/a.ts', 'modified lib/src/b.ts']],
];

async function play(layout: Layout, steps: string[]) {
  const claude = tracked(layout);
  for (const step of steps) {
    const [kind, name = '', text = ''] = step.split(' ');
    if (kind === 'user:') expect(runShell(layout, step.slice(kind.length)).status).toBe(0);
    else if (kind === 'write:') await claude.write(name, `${text}\n`);
    else if (kind === 'stop') await claude.stop();
    else await claude.bash(step);
  }
  return claude.changes();
}

describe.each<[Versioning, Scenario[]]>([
  ['committed', [...ANYWHERE, ...WITH_GIT]],
  ['without git', ANYWHERE],
  ['before the first commit', ANYWHERE.slice(0, 4)],
])('%s', (versioning, scenarios) => {
  test.each(scenarios)('%s', (_, steps, changes) =>
    withProject(versioning, async (layout) => {
      expect(await play(layout, steps)).toEqual(changes);
    }),
  );
});

describe('the root', () => {
  const steps = ['write: a.ts x', 'write: a.log x', script('rm src/b.ts; echo x > ../d.ts')];
  const changes = ['modified a.ts', 'deleted src/b.ts'];

  test('may be reached through a link', () =>
    withProject('committed', async (layout) => {
      const project = join(layout.home, 'link');
      symlinkSync(layout.project, project);
      expect(await play({ ...layout, project }, steps)).toEqual(changes);
    }));

  test.each([
    ['tracks', ''],
    ['ignores', '*\n'],
  ])('may lie in a repository that %s it', (_, patterns) =>
    withProject('without git', async (layout) => {
      const project = join(layout.home, 'top', 'app');
      mkdirSync(dirname(project));
      renameSync(layout.project, project);
      writeFileSync(join(dirname(project), '.gitignore'), patterns);
      const commit = 'user: cd ..; git init; git add .; git commit --allow-empty -m x';
      expect(await play({ ...layout, project }, [commit, ...steps])).toEqual(changes);
    }),
  );

  test('may be a repository on a machine without git', () =>
    withProject('committed', async (layout) => {
      vi.stubEnv('PATH', layout.home);
      const claude = tracked(layout);
      const end = await claude.begin({ command: 'make' });
      for (const name of ['a.ts', 'a.log']) writeFileSync(join(layout.project, name), 'x');
      await end();
      expect(claude.changes()).toEqual(['modified a.ts']);
    }));
});
