import { readFileSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { recipesNamed } from '../../scripts/recipes/lookup.ts';
import { source } from '../../scripts/recipes/recipe.ts';
import { claire, inProject } from '../support/cli.ts';
import { snapshot } from '../support/snapshot.ts';

test('previews, adds, lists and removes', () =>
  inProject({}, (layout) => {
    const hooks = (...args: string[]) => claire(layout, 'hooks', ...args).stdout;
    const script = join(layout.project, '.claude/hooks/stage-edits.mjs');
    const before = snapshot(layout.project);
    expect(hooks('add', 'stage-edits')).toContain('Nothing was written.');
    expect(snapshot(layout.project)).toEqual(before);

    expect(hooks('add', 'stage-edits', '--yes')).toContain('Added stage-edits (project scope).');
    expect(readFileSync(script, 'utf8')).toContain(source('stage-edits.mjs'));
    hooks('add', 'stage-edits', '--scope', 'user', '--yes');
    rmSync(join(layout.userFolder, 'hooks/stage-edits.mjs'));
    expect(hooks('list')).toMatch(/stage-edits +project, user \(file missing[^]*format +afterEdit/);

    expect(JSON.parse(hooks('remove', 'stage-edits', '--yes', '--format', 'json'))).toMatchObject({
      version: 1,
      status: 'written',
      files: [{ path: '.claude/settings.json', action: 'delete' }, { action: 'delete' }],
      notes: [expect.stringContaining('--scope user')],
    });
    expect(snapshot(layout.project)).toEqual(before);
  }));

test('settings that do not parse are refused, and named in the list', () =>
  inProject({ '.claude/settings.json': '{' }, (layout) => {
    expect(claire(layout, 'hooks', 'add', 'stage-edits', '--yes').status).toBe(1);
    expect(JSON.parse(claire(layout, 'hooks', 'list', '--format', 'json').stdout)).toMatchObject({
      unparsed: ['.claude/settings.json'],
    });
  }));

test.each([
  [[], 'Name a recipe'],
  [['stage-edit'], 'Did you mean "stage-edits"?'],
  [['completion'], 'Did you mean "check-completion"?'],
  [['format'], 'the setting "afterEdit"'],
  [['zzz'], '`claire hooks list`'],
])('the names %j get a pointer', (names, pointer) => {
  expect(() => recipesNamed(names)).toThrow(pointer);
});
