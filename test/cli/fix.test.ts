import { chmodSync, lstatSync, readFileSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { encode } from '../../scripts/syntax/encoding.ts';
import { claire, inProject, jsonReport } from '../support/cli.ts';
import { claireInProcess } from '../support/in-process.ts';
import type { Layout } from '../support/layout.ts';
import { BROKEN_SETTINGS, SKILL } from '../support/samples.ts';
import { snapshot } from '../support/snapshot.ts';

const SETTINGS = '.claude/settings.json';
const FIXED_SETTINGS = '{\n  "model": "sonnet"\n}\n';

const read = ({ root }: Layout, path: string) => readFileSync(join(root, path), 'utf8');

test('--fix applies safe fixes, shows the others, and changes nothing the second time', () =>
  inProject({ [SETTINGS]: BROKEN_SETTINGS, '.claude/skills/notes.md': SKILL }, (layout) => {
    const { status, stdout } = claire(layout, 'audit', '--fix');
    expect(read(layout, SETTINGS)).toBe(FIXED_SETTINGS);
    expect(stdout).toContain('Fixed 1 finding.');
    expect(stdout).toContain('--fix-unsafe moves it to .claude/skills/notes/SKILL.md');
    expect(status).toBe(1);

    const before = snapshot(layout.root);
    expect(claire(layout, 'audit', '--fix').stdout).toContain('Fixed 0 findings.');
    expect(snapshot(layout.root)).toEqual(before);
  }));

test('--fix-unsafe goes on to fix a file in its new place', () =>
  inProject({ 'claude/settings.json': BROKEN_SETTINGS }, (layout) => {
    expect(claire(layout, 'audit', '--fix-unsafe').status).toBe(0);
    expect(read(layout, SETTINGS)).toBe(FIXED_SETTINGS);
  }));

test('--diff shows the fixes and writes nothing', () =>
  inProject({ [SETTINGS]: BROKEN_SETTINGS, '.claude/skills/notes.md': SKILL }, (layout) => {
    const before = snapshot(layout.root);
    const { status, stdout } = claire(layout, 'audit', '--diff', '--fix-unsafe');
    expect(stdout).toContain(
      `+++ b/${SETTINGS}\n@@ -1,3 +1,3 @@\n {\n-  "model": "sonnet",\n+  "model": "sonnet"\n`,
    );
    expect(stdout).toContain('Move .claude/skills/notes.md to .claude/skills/notes/SKILL.md.');
    expect(status).toBe(1);
    expect(snapshot(layout.root)).toEqual(before);
  }));

test.for([
  { encoding: 'utf-8', bom: true },
  { encoding: 'utf-16le', bom: true },
  { encoding: 'latin-1', bom: false },
] as const)('a fix keeps $encoding, the mark and CRLF', (form) => {
  const text = '{\r\n\t"env": { "CITY": "Zürich", }\r\n}\r\n';
  return inProject({ [SETTINGS]: { text, ...form } }, (layout) => {
    expect(jsonReport(layout).findings).toContainEqual(
      expect.objectContaining({ line: 2, column: 27 }),
    );
    claire(layout, 'audit', '--fix');
    expect(readFileSync(join(layout.root, SETTINGS))).toEqual(
      encode({ text: text.replace(', }', ' }'), ...form }),
    );
  });
});

test('a fix keeps a link and the mode', () =>
  inProject({ 'real.json': BROKEN_SETTINGS, [SETTINGS]: { link: '../real.json' } }, (layout) => {
    chmodSync(join(layout.root, 'real.json'), 0o600);
    claire(layout, 'audit', '--fix');
    expect(read(layout, 'real.json')).toBe(FIXED_SETTINGS);
    expect(lstatSync(join(layout.root, SETTINGS)).isSymbolicLink()).toBe(true);
    expect(statSync(join(layout.root, 'real.json')).mode & 0o777).toBe(0o600);
  }));

test('a read-only file is left alone, and so is one that a move would replace', () =>
  inProject(
    {
      [SETTINGS]: BROKEN_SETTINGS,
      '.claude/skills/writing/notes/SKILL.md': SKILL,
      '.claude/skills/notes/SKILL.md': `${SKILL}Sign them.\n`,
    },
    (layout) => {
      chmodSync(join(layout.root, SETTINGS), 0o444);
      const before = snapshot(layout.root);
      const { stdout, stderr } = claire(layout, 'audit', '--fix-unsafe');
      expect(stderr).toContain(`${SETTINGS} was left as it is: it is read-only.`);
      expect(stderr).toContain('notes is already there');
      expect(stdout).toContain('Fixed 0 findings.');
      expect(snapshot(layout.root)).toEqual(before);
    },
  ));

test('a rule that is switched off fixes nothing', () =>
  inProject(
    {
      [SETTINGS]: BROKEN_SETTINGS,
      '.claude/claire.yaml': 'audit: { rules: { json-syntax: off } }',
    },
    (layout) => {
      claire(layout, 'audit', '--fix');
      expect(read(layout, SETTINGS)).toBe(BROKEN_SETTINGS);
    },
  ));

test('the hint on --fix counts by severity, and leaves out unsafe fixes', () =>
  inProject({ [SETTINGS]: BROKEN_SETTINGS, '.claude/skills/notes.md': SKILL }, async (layout) => {
    const { stdout } = await claireInProcess(layout, 'audit');
    expect(stdout).toMatch(/Found 2 errors.*--fix fixes 1 error\. /s);
  }));

const CRAMPED_COMMAND = {
  [SETTINGS]: BROKEN_SETTINGS,
  '.claude/commands/list.md': '---\ndescription: Lists files\n---\n\nRun:\n```sh\nls\n```\n',
};

test.for([
  { flags: [], changed: [SETTINGS] },
  { flags: ['--format', 'github'], changed: [SETTINGS] },
  { flags: ['--suggestions'], changed: ['.claude/commands/list.md', SETTINGS] },
  { flags: ['--checklist'], changed: ['.claude/commands/list.md', SETTINGS] },
])('with $flags, --fix changes and names only what the report lists', ({ flags, changed }) =>
  inProject(CRAMPED_COMMAND, async (layout) => {
    const { stdout } = await claireInProcess(layout, 'audit', '--fix', ...flags);
    expect(stdout.match(/(?<=^Changed ).*(?=\.$)/gm)).toEqual(changed);
    const different = Object.entries(CRAMPED_COMMAND)
      .filter(([path, text]) => read(layout, path) !== text)
      .map(([path]) => path);
    expect(different.sort()).toEqual(changed);
  }),
);

test('--diff leaves out suggestions, and JSON fixes them', () =>
  inProject(CRAMPED_COMMAND, async (layout) => {
    expect((await claireInProcess(layout, 'audit', '--diff')).stdout).not.toContain('list.md');
    expect(jsonReport(layout, '--fix')).toMatchObject({
      changedFiles: ['.claude/commands/list.md', SETTINGS],
    });
  }));

const HOOKS = '"hooks": { "Stop": [{ "hooks": [{ "type": "command", "command": "true" }] }] }';
const ALLOW = '"permissions": { "allow": ["Bash(make *)"] }';

test.for([
  {
    title: 'a settings file parses again',
    files: { [SETTINGS]: `{ ${ALLOW}, ${HOOKS}, }` },
    says: `hooks and 1 allow rule ("Bash(make *)") that did not work in ${SETTINGS}`,
  },
  {
    title: 'a settings file moves into place',
    files: { 'claude/settings.json': `{ ${ALLOW} }` },
    says: `1 allow rule ("Bash(make *)") that did not work in ${SETTINGS}`,
  },
  {
    title: 'an event gets its name',
    files: { [SETTINGS]: `{ ${ALLOW}, ${HOOKS.replace('Stop', 'stop')} }` },
    says: `hooks that did not work in ${SETTINGS}`,
  },
  {
    title: 'a field gets its name',
    files: { '.claude/commands/make.md': '---\nallowed_tools: Bash(make *)\n---\n\nRun make.\n' },
    says: '1 allow rule ("Bash(make *)") that did not work in .claude/commands/make.md',
  },
])('a fix says what it turns on when $title', ({ files, says }) =>
  inProject(files, async (layout) => {
    const preview = await claireInProcess(layout, 'audit', '--diff', '--fix-unsafe');
    expect(preview.stderr).toContain(`The fix turns on ${says}.`);
    const { stdout } = await claireInProcess(layout, 'audit', '--fix-unsafe');
    expect(stdout).toContain(`The fix turns on ${says}.`);
  }),
);

test('a fix turns on nothing while the file stays rejected', () =>
  inProject({ [SETTINGS]: `{ ${ALLOW}, "env": 7, }` }, (layout) => {
    expect(jsonReport(layout, '--fix')).toMatchObject({ changedFiles: [SETTINGS], revived: [] });
  }));

test('quoting the path of a hook that works turns on nothing', () => {
  const settings = `{ ${HOOKS.replace('"true"', '"$CLAUDE_PROJECT_DIR/note.sh"')} }`;
  const script = { text: '#!/bin/sh\ntrue\n', executable: true };
  return inProject({ [SETTINGS]: settings, 'note.sh': script }, (layout) => {
    expect(jsonReport(layout, '--fix')).toMatchObject({ changedFiles: [SETTINGS], revived: [] });
  });
});
