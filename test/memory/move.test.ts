import { chmodSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { inProject } from '../support/cli.ts';
import { faults, memory, read } from './support.ts';

const SECTION = '## 🔌 API\n\nUse cents.\n\n### Errors\n\n```sh\n# no heading\n```\n';
const FILES = {
  'CLAUDE.md': `# A\n\n${SECTION}\n## Style\n\nUse tabs.\n`,
  'src/a.ts': '',
  'b.md': 'B',
};
const RULE = ['--to', 'rule', '--paths', 'src/**'];
const RULE_FILE = '.claude/rules/api.md';

test.each([
  [RULE, RULE_FILE, ''],
  [['--to', 'skill'], '.claude/skills/api/SKILL.md', ''],
  [['--to', 'doc'], 'docs/api.md', '## 🔌 API\n\nRead `docs/api.md` before you work on this.\n\n'],
])('%j moves the section whole, and once', (flags, destination, pointer) =>
  inProject(FILES, async (layout) => {
    await memory(layout, 'move', 'api', ...flags);
    expect(read(layout, 'CLAUDE.md')).toBe(FILES['CLAUDE.md']);
    await memory(layout, 'move', 'api', ...flags, '--yes');
    expect((await memory(layout, 'move', 'api', ...flags, '--yes')).stdout).toContain(
      'nothing to change',
    );
    expect(read(layout, destination).slice(-SECTION.length)).toBe(SECTION);
    expect(read(layout, 'CLAUDE.md')).toBe(`# A\n\n${pointer}## Style\n\nUse tabs.\n`);
    expect(faults(layout)).toEqual([]);
  }),
);

test.each([
  ['[a](b.md#c) ![d](./src/)', RULE, '[a](../../b.md#c) ![d](../../src/)'],
  [
    '[a](https://example.com) `[b](b.md)` @types/node',
    RULE,
    '[a](https://example.com) `[b](b.md)` @types/node',
  ],
  ['[a](#top) [b](#api)', RULE, '[a](../../CLAUDE.md#top) [b](#api)'],
  ['<img src="b.md">', RULE, '<img src="../../b.md">'],
  ['[a][ref]', RULE, '[a][ref]\n\n[ref]: ../../b.md'],
  ['@b.md', RULE, 'Read [b.md](../../b.md)'],
  ['See @b.md.', ['--to', 'rule'], 'See @../../b.md.'],
])('%s still leads to the same place', (text, flags, expected) =>
  inProject(
    { ...FILES, 'CLAUDE.md': `# Top\n[x](#api)\n\n[ref]: b.md\n\n## API\n${text}\n` },
    async (layout) => {
      await memory(layout, 'move', 'API', ...flags, '--yes');
      expect(read(layout, RULE_FILE).split('## API\n')[1]).toBe(`${expected}\n`);
      expect(read(layout, 'CLAUDE.md')).toBe(`# Top\n[x](${RULE_FILE}#api)\n\n[ref]: b.md\n`);
      expect(faults(layout)).toEqual([]);
    },
  ),
);

test.each<[Record<string, string>, string[], number, string]>([
  [{ 'CLAUDE.md': '# API\na\n# API\nb' }, RULE, 2, 'CLAUDE.md:1 and CLAUDE.md:3'],
  [{ 'CLAUDE.md': '# API design\na' }, RULE, 2, 'Did you mean "API design"?'],
  [{ [RULE_FILE]: '# API\nMine.' }, RULE, 1, 'This file exists'],
  [{ '.claude/commands/api.md': 'A' }, ['--to', 'skill'], 1, 'another --name'],
  [{ 'CLAUDE.md': '# API\nType !`ls`' }, ['--to', 'skill'], 1, 'runs a command'],
  [{ 'CLAUDE.md': '# API\n@AGENTS.md', 'AGENTS.md': 'A' }, RULE, 1, 'AGENTS.md would not load'],
  [{}, [...RULE, '--name', '../a'], 2, 'Give a --name'],
])('%j with %j is turned down', (files, flags, status, reason) =>
  inProject({ ...FILES, ...files }, async (layout) => {
    const before = read(layout, 'CLAUDE.md');
    const result = await memory(layout, 'move', 'API', ...flags, '--yes');
    expect([result.status, result.stderr]).toEqual([status, expect.stringContaining(reason)]);
    expect(read(layout, 'CLAUDE.md')).toBe(before);
  }),
);

test('--line chooses, and line ends are kept', () =>
  inProject({ 'CLAUDE.md': '# API\r\na\r\n# API\r\nb' }, async (layout) => {
    const { stdout } = await memory(layout, 'move', 'API', '--to', 'rule', '--line', '3', '--yes');
    expect(stdout).toContain('saves nothing');
    expect([read(layout, 'CLAUDE.md'), read(layout, RULE_FILE)]).toEqual([
      '# API\r\na\r\n',
      '# API\r\nb\r\n',
    ]);
  }));

test("a rule from a subfolder's memory keeps to that folder", () =>
  inProject({ 'src/CLAUDE.md': SECTION }, async (layout) => {
    await memory(layout, 'move', 'API', '--to', 'rule', '--file', 'src/CLAUDE.md', '--yes');
    expect(read(layout, RULE_FILE)).toContain('  - src/**\n');
  }));

test('a move from a read-only file writes nothing', () =>
  inProject(FILES, async (layout) => {
    chmodSync(join(layout.project, 'CLAUDE.md'), 0o444);
    expect((await memory(layout, 'move', 'API', ...RULE, '--yes')).status).toBe(2);
    expect(() => read(layout, RULE_FILE)).toThrow('ENOENT');
  }));

test('a move that was killed half way can be finished', () =>
  inProject(FILES, async (layout) => {
    const before = read(layout, 'CLAUDE.md');
    await memory(layout, 'move', 'API', ...RULE, '--yes');
    writeFileSync(join(layout.project, 'CLAUDE.md'), before);
    await memory(layout, 'move', 'API', ...RULE, '--yes');
    expect(read(layout, 'CLAUDE.md')).not.toContain('API');
    expect(read(layout, RULE_FILE)).toContain(SECTION);
  }));

test.each([
  ['src/**', false],
  ['source/**', true],
])('whether %s matches no file is told', (pattern, isTold) =>
  inProject(FILES, async (layout) => {
    const { stdout } = await memory(layout, 'move', 'API', '--to', 'rule', '--paths', pattern);
    expect(stdout.includes('No file matches')).toBe(isTold);
  }),
);

test('links count from the file that a linked CLAUDE.md leads to', () =>
  inProject(
    { '.claude/CLAUDE.md': { link: '../AGENTS.md' }, 'AGENTS.md': '# API\n[b](b.md)\n# C\n' },
    async (layout) => {
      const { stdout } = await memory(layout, 'move', 'API', ...RULE, '--yes');
      expect(stdout).toContain('Other tools');
      expect(read(layout, RULE_FILE)).toContain('[b](../../b.md)');
      expect(read(layout, 'AGENTS.md')).toBe('# C\n');
    },
  ));

test.each(['\n', '\r\n'])('--append gathers sections under one pointer, with %j', (lineEnd) => {
  const ended = (text: string) => text.replaceAll('\n', lineEnd);
  const files = { 'CLAUDE.md': ended('# A\n\n## Team\n\nTwo.\n\n## FAQ\n\nNone.\n') };
  return inProject(files, async (layout) => {
    for (const heading of ['Team', 'FAQ', 'FAQ']) {
      const flags = ['--to', 'doc', '--name', 'notes', '--append', '--yes'];
      expect((await memory(layout, 'move', heading, ...flags)).status).toBe(0);
    }
    expect(read(layout, 'docs/notes.md')).toBe(ended('## Team\n\nTwo.\n\n## FAQ\n\nNone.\n'));
    expect(read(layout, 'CLAUDE.md')).toBe(
      ended('# A\n\n## Kept elsewhere\n\nRead `docs/notes.md` when you need: Team; FAQ\n'),
    );
  });
});
