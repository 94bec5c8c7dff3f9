import { expect, test } from 'vitest';
import { filesAsWritten } from '../../../scripts/dev/cases.ts';
import { loadPlugin } from '../../../scripts/workspace/discovery/plugin.ts';
import { Disk } from '../../../scripts/workspace/disk.ts';
import { withLayout } from '../../support/layout.ts';

const SKILL = '---\nname: glossary\n---\n';

const namesIn = (files: Record<string, string>) =>
  withLayout(filesAsWritten({ files }), 'plugin', ({ root }) =>
    loadPlugin(root, new Disk(root)).components.map(({ kind, name }) => `${kind} ${name}`),
  );

test('a SKILL.md at the root is a skill, named by its frontmatter', async () => {
  expect(await namesIn({ 'SKILL.md': SKILL })).toEqual(['skill glossary']);
});

test('beside skills/, a SKILL.md at the root is not loaded', async () => {
  const files = { 'SKILL.md': SKILL, 'skills/terms/SKILL.md': '' };
  expect(await namesIn(files)).toEqual(['skill terms']);
});

test('a command in a map is named by its key', async () => {
  const manifest = { name: 'daily', commands: { standup: { source: './prompts/note.md' } } };
  const files = { '.claude-plugin/plugin.json': JSON.stringify(manifest), 'prompts/note.md': '' };
  expect(await namesIn(files)).toEqual(['command standup']);
});
