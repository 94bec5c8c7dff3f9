import { appendFileSync, existsSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { ChangeRefused } from '../../scripts/workspace/writing/file-change.ts';
import { commitAll, git } from '../support/git.ts';
import { snapshot } from '../support/snapshot.ts';
import { withRecipes, type RecipeProject } from './project.ts';

const SETTINGS = '.claude/settings.json';
const SCRIPT = '.claude/hooks/stage-edits.mjs';
const OWN = '{ "type": "command", "command": "true" }';

const FILLED = {
  'one line': '{"model":"opus"}',
  'tabs and CRLF': '{\r\n\t"model": "opus"\r\n}\r\n',
  'a byte order mark': '\ufeff{\n    "model": "opus"\n}',
  'other hooks': `{\n  "hooks": {\n    "Stop": [\n      { "hooks": [${OWN}] }\n    ]\n  },\n  "env": {}\n}\n`,
  'an empty group': '{ "hooks": { "Stop": [{ "hooks": [] }], "Setup": [] } }',
  'a key written twice': `{ "hooks": { "Stop": [{ "hooks": [${OWN}] }] }, "hooks": {} }`,
};
const BLANK = {
  'no text': '',
  'only a line end': '\r\n',
  'an empty object': '{}',
  'an open empty object': '{\n\n}\n',
  'an empty hooks key': '{\n  "hooks": { },\n  "model": "opus"\n}\n',
  'empty lists':
    '{\r\n  "hooks": {\r\n    "Stop": [\r\n    ],\r\n    "PostToolUse": []\r\n  }\r\n}',
};

function forgetState({ home }: RecipeProject) {
  rmSync(join(home, 'state'), { recursive: true });
}

describe('removing restores a settings file with', () => {
  test.each(Object.entries({ ...FILLED, ...BLANK }))('%s', (_, text) =>
    withRecipes({ [SETTINGS]: text }, ({ add, remove, project }) => {
      const before = snapshot(project);
      add('stage-edits');
      add('check-completion verify-tests');
      expect(snapshot(project)).not.toEqual(before);
      remove('stage-edits check-completion');
      remove('verify-tests');
      expect(snapshot(project)).toEqual(before);
    }),
  );

  test.each(Object.entries(FILLED))('%s, without state', (_, text) =>
    withRecipes({ [SETTINGS]: text }, (site) => {
      site.add('stage-edits verify-tests');
      forgetState(site);
      site.remove('stage-edits verify-tests');
      expect(site.read(SETTINGS)).toBe(text);
    }),
  );

  test.each(['an empty object', 'an empty hooks key', 'empty lists'] as const)(
    '%s, from the history of a clone',
    (name) =>
      withRecipes({ [SETTINGS]: BLANK[name] }, (site) => {
        commitAll(site.project);
        site.add('stage-edits');
        commitAll(site.project);
        forgetState(site);
        site.add('verify-tests');
        site.remove('stage-edits verify-tests');
        expect(site.read(SETTINGS)).toBe(BLANK[name]);
      }),
  );
});

test('what adding made goes again, folders included', () =>
  withRecipes({}, (site) => {
    site.add('stage-edits');
    forgetState(site);
    site.remove('stage-edits');
    expect(existsSync(join(site.project, '.claude'))).toBe(false);
    expect(site.remove('stage-edits').changes).toEqual([]);
  }));

test('what was added in between stays, even in the same group', () =>
  withRecipes({}, ({ add, remove, read, project }) => {
    add('stage-edits');
    const tuned = read(SETTINGS)
      ?.replace('{', '{ "model": "opus",')
      .replace('"timeout": 15', '"timeout": 5 }, { "type": "command", "command": "true"');
    writeFileSync(join(project, SETTINGS), tuned ?? '');
    remove('stage-edits');
    expect(JSON.parse(read(SETTINGS) ?? '')).toEqual({
      model: 'opus',
      hooks: { PostToolUse: [{ matcher: 'Edit|Write|NotebookEdit', hooks: [JSON.parse(OWN)] }] },
    });
  }));

test('an edited script stays, and the user is told', () =>
  withRecipes({}, ({ add, remove, read, project }) => {
    add('stage-edits');
    appendFileSync(join(project, SCRIPT), '// mine\n');
    expect(remove('stage-edits').notes).toEqual([expect.stringContaining('it was edited')]);
    expect(read(SCRIPT)).toContain('// mine');
    expect(read(SETTINGS)).toBeUndefined();
  }));

test('line ends that git has changed are no edit', () =>
  withRecipes({}, ({ add, remove, read, project }) => {
    add('stage-edits');
    writeFileSync(join(project, SCRIPT), read(SCRIPT)?.replaceAll('\n', '\r\n') ?? '');
    expect(add('stage-edits').changes).toEqual([]);
    remove('stage-edits');
    expect(read(SCRIPT)).toBeUndefined();
  }));

test("a script stays while a hook of the user's own calls it", () => {
  const text = `{ "hooks": { "Stop": [{ "hooks": [{ "type": "command", "command": "node ${SCRIPT}" }] }] } }`;
  return withRecipes({ [SETTINGS]: text }, ({ add, remove, read }) => {
    add('stage-edits');
    remove('stage-edits');
    expect(read(SETTINGS)).toBe(text);
    expect(read(SCRIPT)).toBeDefined();
  });
});

test('git sees a shared script exactly while the project scope has it', () =>
  withRecipes({ '.git/info/exclude': '*.log\n' }, ({ add, remove, read, project }) => {
    const seen = () => git(project, 'ls-files', '--others', '--exclude-standard');
    add('stage-edits', 'local');
    expect(seen()).toBe('');
    add('stage-edits');
    expect(seen()).toBe(`${SCRIPT}\n${SETTINGS}\n`);
    remove('stage-edits');
    expect([seen(), read(SCRIPT)]).toEqual(['', expect.any(String)]);
    remove('stage-edits', 'local');
    expect([read(SCRIPT), read('.git/info/exclude')]).toEqual([undefined, '*.log\n']);
  }));

test('a file that does not parse is refused', () =>
  withRecipes({}, ({ add, remove, project }) => {
    add('stage-edits');
    appendFileSync(join(project, SETTINGS), '// a comment');
    expect(() => remove('stage-edits')).toThrow(ChangeRefused);
  }));
