import { appendFileSync, mkdirSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { planAddition } from '../../scripts/recipes/add.ts';
import { RECIPES } from '../../scripts/recipes/catalog/index.ts';
import { stageEdits } from '../../scripts/recipes/catalog/stage-edits.ts';
import { placeOf, SCOPES } from '../../scripts/recipes/place.ts';
import { writeChange } from '../../scripts/workspace/writing/file-change.ts';
import { auditLayout } from '../support/audit.ts';
import { commitAll, git } from '../support/git.ts';
import { snapshot } from '../support/snapshot.ts';
import { withRecipes } from './project.ts';

const SETTINGS = '.claude/settings.json';
const SCRIPT = '.claude/hooks/stage-edits.mjs';
/** The audit suggests a deny rule to any settings without one. */
const SOUND_SETTINGS = '{ "permissions": { "deny": ["Read(.env)"] } }\n';
const NODE_PROJECT = {
  [SETTINGS]: SOUND_SETTINGS,
  '~/.claude/settings.json': SOUND_SETTINGS,
  'package.json': '{ "scripts": { "test": "vitest run" } }',
  'package-lock.json': '{}',
  '.git/info/exclude': '',
};

const EVERY_USE = RECIPES.flatMap((recipe) =>
  (recipe.scopes ?? SCOPES).map((scope) => ({ name: recipe.name, scope })),
);

test.each(EVERY_USE)(
  '$name in the $scope scope passes the audit, once, and goes',
  ({ name, scope }) =>
    withRecipes(NODE_PROJECT, (site) => {
      const files = () => [snapshot(site.project), site.read('../home/.claude/settings.json')];
      const before = files();
      expect(site.add(name, scope).changes).not.toEqual([]);
      expect(auditLayout(site).map(({ at, rule }) => `${at} ${rule}`)).toEqual([]);
      expect(site.add(name, scope).changes).toEqual([]);
      site.remove(name, scope);
      expect(files()).toEqual(before);
    }),
);

test('a tuned entry and an edited script stay as they are', () =>
  withRecipes({}, ({ add, read, project }) => {
    add('stage-edits');
    writeFileSync(join(project, SETTINGS), read(SETTINGS)?.replace('|NotebookEdit', '') ?? '');
    appendFileSync(join(project, SCRIPT), '// mine\n');
    const { changes, notes } = add('stage-edits');
    expect(changes).toEqual([]);
    expect(notes[0]).toContain('it was edited');
  }));

test('an older script is updated, and a missing one restored', () =>
  withRecipes({}, ({ add, read, project }) => {
    add({ ...stageEdits, script: () => '// older\n' });
    add('stage-edits');
    const current = read(SCRIPT);
    expect(current).not.toContain('// older');
    rmSync(join(project, SCRIPT));
    add('stage-edits');
    expect(read(SCRIPT)).toBe(current);
  }));

test("the local scope does not rewrite the team's script", () =>
  withRecipes({}, ({ add, read }) => {
    add({ ...stageEdits, script: () => '// for the team\n' });
    add('stage-edits', 'local');
    expect(read(SCRIPT)).toContain('for the team');
  }));

test('a recipe takes the place of the handlers that it picks, on its own events only', () => {
  const groups = [{ hooks: [{ type: 'command', command: 'old' }] }];
  const text = JSON.stringify({ hooks: { PostToolUse: groups, Stop: groups } });
  return withRecipes({ [SETTINGS]: text }, ({ add, read }) => {
    add({ ...stageEdits, replaces: () => true });
    expect(JSON.parse(read(SETTINGS) ?? '')).toMatchObject({
      hooks: { PostToolUse: [{ hooks: [{ command: 'node' }] }], Stop: groups },
    });
  });
});

test('the local scope stays out of git in a linked worktree, under an odd name', () =>
  withRecipes({ 'a.txt': '' }, ({ project, home, userFolder }) => {
    commitAll(project);
    git(project, 'worktree', 'add', '--quiet', join(home, 'tree'));
    const cwd = join(home, 'tree', 'my [app]');
    mkdirSync(join(cwd, '.claude'), { recursive: true });
    const place = placeOf('local', { cwd, userFolder });
    planAddition([stageEdits], { place, options: {} }).changes.forEach(writeChange);
    expect(snapshot(cwd)).toHaveLength(2);
    expect(git(cwd, 'status', '--porcelain')).toBe('');
  }));

test.each([
  ['a trailing comma', { [SETTINGS]: '{ "model": "opus", }' }, 'does not parse'],
  ['hooks as a list', { [SETTINGS]: '{ "hooks": [] }' }, 'wrong type'],
  ["someone's own script", { [SCRIPT]: 'console.log(1);' }, 'not the file of "stage-edits"'],
  ['a link out of the project', { '.claude/hooks': { link: '../../home' } }, 'out of the project'],
])('%s is refused', (_, files, reason) =>
  withRecipes(files, ({ add }) => expect(() => add('stage-edits')).toThrow(reason)),
);

test.each([
  ['Git tracks', { '.claude/settings.local.json': { text: '{}', tracked: true } }],
  ['A "!" line', { '.gitignore': '!.claude/hooks/**\n' }],
  ['No hook runs', { '.claude/settings.local.json': '{ "disableAllHooks": true }' }],
])('the local scope warns: %s', (warning, files) =>
  withRecipes(files, ({ add }) => {
    expect(add('stage-edits', 'local').notes).toEqual([
      stageEdits.note,
      expect.stringContaining(warning),
    ]);
  }),
);
