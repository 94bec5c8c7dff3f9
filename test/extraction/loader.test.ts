import { execFileSync } from 'node:child_process';
import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import {
  assignmentLine,
  neededAtStartLine,
  variablesIn,
} from '../../scripts/extraction/env-syntax.ts';
import { LOADER_NAME, LOADER_PATH } from '../../scripts/extraction/wiring.ts';
import { SOURCES } from '../../scripts/recipes/sources.ts';
import { inProject } from '../support/cli.ts';
import type { Layout } from '../support/layout.ts';
import { AWKWARD, ENV_FILE } from './extracted.ts';

const BY_HAND: [line: string, name: string, value: string][] = [
  ['BARE=a b#c $(touch ran) # note', 'BARE', 'a b#c $(touch ran)'],
  ['export SPACED = `touch ran`\r', 'SPACED', '`touch ran`'],
  [String.raw`DOUBLE="a\n\"$HOME\" \\ \d" # note`, 'DOUBLE', 'a\n"$HOME" \\ \\d'],
  ['LINES="a\nB=b"', 'LINES', 'a\nB=b'],
  ['EMPTY= # note\n# OFF=1\ntouch ran', 'EMPTY', ''],
];
const TEXT = [
  ...BY_HAND.map(([line]) => line),
  ...Object.entries(AWKWARD).map(([name, value]) => assignmentLine(name, value)),
].join('\n');
const VALUES = {
  ...AWKWARD,
  ...Object.fromEntries(BY_HAND.map(([, name, value]) => [name, value])),
};

const LOADER = { [LOADER_PATH]: SOURCES.get(LOADER_NAME) ?? '' };
const PRINT = ['-p', 'JSON.stringify(process.env)'];

function run({ project }: Layout, program: string, args: string[], env = {}) {
  return execFileSync(program, args, { cwd: project, env, encoding: 'utf8' });
}

function asHook(layout: Layout, env = {}) {
  return run(layout, process.execPath, [LOADER_PATH, ENV_FILE], {
    CLAUDE_ENV_FILE: 'exports',
    ...env,
  });
}

test('claire, the hook and the launcher read the same values, and run none', () =>
  inProject({ ...LOADER, [ENV_FILE]: TEXT, exports: 'export EARLIER=1' }, (layout) => {
    expect(Object.fromEntries(variablesIn(TEXT))).toEqual(VALUES);
    expect(asHook(layout)).toBe('');
    const sourced = run(layout, '/bin/sh', [
      '-c',
      '. ./exports; "$@"',
      'sh',
      process.execPath,
      ...PRINT,
    ]);
    expect(JSON.parse(sourced)).toMatchObject({ ...VALUES, EARLIER: '1' });
    const launched = run(layout, process.execPath, [
      LOADER_PATH,
      ENV_FILE,
      process.execPath,
      ...PRINT,
    ]);
    expect(JSON.parse(launched)).toMatchObject(VALUES);
    expect(existsSync(join(layout.project, 'ran'))).toBe(false);
  }));

test('the hook names what Claude Code was started without', () =>
  inProject(
    { ...LOADER, [ENV_FILE]: `${neededAtStartLine(['A', 'B'])}\r\nA=1\nB=2\n` },
    (layout) => {
      expect(asHook(layout, { A: '1' })).toContain('do not have B. Start Claude Code with');
      expect(asHook(layout, { A: '1', B: '2' })).toBe('');
    },
  ));

test('the hook is silent without an env file', () =>
  inProject(LOADER, (layout) => expect(asHook(layout)).toBe('')));
