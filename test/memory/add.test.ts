import { createHash } from 'node:crypto';
import { expect, test } from 'vitest';
import { inProject } from '../support/cli.ts';
import { faults, memory, read } from './support.ts';

type Files = Record<string, string>;

const RULE = 'Use whole cents.';
const NEW = `## Rules\n\n- ${RULE}\n`;
const API = ['--paths', 'src/api/**'];
const SCOPED = '---\npaths:\n  - src/api/**\n---\n\n';

test.each<[string, Files, string[], Files]>([
  ['a new file', {}, [], { 'CLAUDE.md': NEW }],
  [
    'the list of rules',
    { 'CLAUDE.md': '# A\r\n## Rules\r\n* B\r\n\r\n## C\r\n' },
    [],
    { 'CLAUDE.md': `# A\r\n## Rules\r\n* B\r\n* ${RULE}\r\n\r\n## C\r\n` },
  ],
  [
    'not a narrower list',
    { '.claude/CLAUDE.md': '## CSS rules\n- B' },
    [],
    { '.claude/CLAUDE.md': `## CSS rules\n- B\n\n${NEW}` },
  ],
  ['a lone AGENTS.md', { 'AGENTS.md': 'A\n' }, [], { 'AGENTS.md': `A\n\n${NEW}` }],
  [
    'an AGENTS.md that is all of CLAUDE.md',
    { 'AGENTS.md': 'A\n', 'CLAUDE.md': '@AGENTS.md\n' },
    [],
    { 'AGENTS.md': `A\n\n${NEW}` },
  ],
  [
    'the team, though one member has it',
    { 'CLAUDE.local.md': RULE, '.gitignore': '*.local.md' },
    [],
    { 'CLAUDE.md': NEW },
  ],
  [
    'a personal file',
    { 'AGENTS.md': 'A\n', '.gitignore': 'dist' },
    ['--scope', 'local'],
    { 'CLAUDE.local.md': `@AGENTS.md\n\n${NEW}`, '.gitignore': 'dist\nCLAUDE.local.md\n' },
  ],
  ['the user', {}, ['--scope', 'user'], { '~/.claude/CLAUDE.md': NEW }],
  ['a new rule file', {}, API, { '.claude/rules/src-api.md': `${SCOPED}- ${RULE}\n` }],
  [
    'the rule file for those paths',
    { '.claude/rules/a.md': `${SCOPED}- B\n` },
    API,
    { '.claude/rules/a.md': `${SCOPED}- B\n- ${RULE}\n` },
  ],
  [
    'a personal rule file',
    {},
    [...API, '--scope', 'local'],
    { '.gitignore': 'src-api.local.md\n' },
  ],
])('a rule goes once to %s', (_, files, flags, expected) =>
  inProject({ 'src/api/a.ts': '', ...files }, async (layout) => {
    await memory(layout, 'add', RULE, ...flags, '--yes');
    expect((await memory(layout, 'add', RULE, ...flags, '--yes')).stdout).toContain('already says');
    for (const [name, text] of Object.entries(expected)) expect(read(layout, name)).toBe(text);
    expect(faults(layout)).toEqual([]);
  }),
);

test.each([
  ['1. **use**  `tabs`!', 'Use tabs.', 'unchanged'],
  ['Be brief. Use\ntabs.', 'use tabs', 'unchanged'],
  ['- **Style:** use tabs', 'Use tabs', 'unchanged'],
  ['- Never use tabs.', 'Use tabs.', 'previewed'],
  ['```\nUse tabs.\n```', 'Use tabs.', 'previewed'],
  ['Use C++.', 'Use C#.', 'previewed'],
  ['Wait 1.5 s.', 'Wait 15 s.', 'previewed'],
])('with %j imported, %j is %s', (text, rule, status) =>
  inProject({ 'CLAUDE.md': '@a.md', 'a.md': text }, async (layout) => {
    const { stdout } = await memory(layout, 'add', rule, '--format', 'json');
    expect(JSON.parse(stdout)).toMatchObject({ version: 1, status });
  }),
);

test.each([
  [[''], 2, 'Give the rule'],
  [[RULE, '--paths', './src/**'], 2, 'Write "src/**"'],
  [[RULE], 1, 'block of code'],
])('%j is turned down', (args, status, reason) =>
  inProject({ 'CLAUDE.md': '```sh\nls\n' }, async (layout) => {
    const result = await memory(layout, 'add', ...args, '--yes');
    expect([result.status, result.stderr]).toEqual([status, expect.stringContaining(reason)]);
    expect(read(layout, 'CLAUDE.md')).toBe('```sh\nls\n');
  }),
);

test.each([
  ['Push with ghp_', 18],
  ['The staging password is Zq', 10],
])('"%s..." is refused, and not shown', (words, bytes) =>
  inProject({}, async (layout) => {
    const value = createHash('sha256').update(words).digest().toString('hex', 0, bytes);
    const { status, stdout, stderr } = await memory(layout, 'add', words + value, '--yes');
    expect(status).toBe(1);
    expect(stdout + stderr).not.toContain(value);
  }),
);

test.each([
  ['The API key is required, and the token is short-lived.', 'token is short-lived.'],
  ['The password is `DB_PASSWORD` in the environment.', '`DB_PASSWORD`'],
  ['Follow @a.md and @gone.md.', 'Follow @a.md and `@gone.md`.'],
])('%s is saved', (rule, expected) =>
  inProject({ 'a.md': 'A' }, async (layout) => {
    await memory(layout, 'add', rule, '--yes');
    expect(read(layout, 'CLAUDE.md')).toContain(expected);
    expect(faults(layout)).toEqual([]);
  }),
);
