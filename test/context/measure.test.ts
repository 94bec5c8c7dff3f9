import { mkdirSync, writeFileSync } from 'node:fs';
import { dirname } from 'node:path';
import { describe, expect, test } from 'vitest';
import type { Case } from '../../scripts/dev/cases.ts';
import { autoMemoryIndex } from '../../scripts/host/auto-memory.ts';
import { inProject } from '../support/cli.ts';
import { agent, contextOf, scoped, skill, type Visit } from '../support/context.ts';

const measure = (files: Case['files'], visit?: Visit) =>
  inProject(files, (layout) => contextOf(layout, visit));

const LONG = 'Keep every handler short and test it.\n'.repeat(400);

test.each<Visit & { title: string; files: Case['files']; items: string[]; never?: string[] }>([
  { title: 'nothing', files: {}, items: [] },
  {
    title: 'managed memory comes first, and cannot be excluded',
    files: {
      '~/managed/CLAUDE.md': 'Policy',
      '~/.claude/CLAUDE.md': 'Mine',
      '~/.claude/settings.json': '{ "claudeMdExcludes": ["**/CLAUDE.md"] }',
      'CLAUDE.local.md': 'Local',
    },
    items: ['always managed ~/managed/CLAUDE.md', 'always local CLAUDE.local.md'],
    never: ['~/.claude/CLAUDE.md'],
  },
  {
    title: 'the user asks for AGENTS.md too',
    files: {
      '~/.claude/settings.json': JSON.stringify({
        pluginConfigs: {
          'agents-md@builtin': { options: { instructionFiles: 'claude-md-and-agents-md' } },
        },
      }),
      'CLAUDE.md': 'Ours',
      'AGENTS.md': 'Shared',
    },
    items: ['always project CLAUDE.md', 'always project AGENTS.md'],
  },
  {
    title: 'the home folder is no project of a folder inside it',
    from: '../home/app',
    files: { '~/.claude/CLAUDE.md': 'Mine', '~/app/AGENTS.md': 'Shared' },
    items: ['always user ~/.claude/CLAUDE.md', 'always project AGENTS.md'],
  },
  {
    title: "a scoped rule's import does not wait, and a subfolder's does",
    files: {
      '.claude/rules/r.md': scoped('src/**', '@../../a.md'),
      'a.md': 'A',
      'lib/CLAUDE.md': '@b.md',
      'lib/b.md': 'B',
    },
    items: [
      'always project a.md',
      'by-path project lib/CLAUDE.md',
      'by-path project lib/b.md',
      'by-path project .claude/rules/r.md',
    ],
  },
  {
    title: 'a skill has an entry, a body and references, but its scripts cost nothing',
    files: {
      '.claude/skills/s/SKILL.md': skill('Ships.'),
      '.claude/skills/s/guide.md': 'Guide',
      '.claude/skills/s/run.sh': 'echo',
      '.claude/skills/s/out.md': { link: '../../../../home/private.md' },
      '~/private.md': 'Private',
      '.claude/commands/c.md': skill('Mine.', 'disable-model-invocation: true\n'),
    },
    items: [
      'always project .claude/skills/s/SKILL.md',
      'on-invocation project .claude/skills/s/SKILL.md',
      'on-invocation project .claude/commands/c.md',
      'reference project .claude/skills/s/guide.md',
    ],
  },
  {
    title: 'of two agents with one name, one counts',
    files: { '.claude/agents/a.md': agent('x'), '.claude/agents/b.md': agent('x') },
    items: ['always project .claude/agents/a.md', 'on-invocation project .claude/agents/a.md'],
  },
  {
    title: 'only the chosen output style is always on',
    files: {
      '.claude/settings.json': '{ "outputStyle": "b" }',
      '.claude/output-styles/a.md': 'A',
      '.claude/output-styles/b.md': 'B',
    },
    items: [
      'always project .claude/output-styles/b.md',
      'on-invocation project .claude/output-styles/a.md',
    ],
  },
])('layers: $title', async ({ files, items, never = [], ...visit }) => {
  const report = await measure(files, visit);
  expect(report.items.map(({ layer, source, path }) => `${layer} ${source} ${path}`)).toEqual(
    items,
  );
  expect(report.neverLoaded.map(({ path }) => path)).toEqual(never);
});

test.each([
  ['frontmatter', '---\nowner: platform\n---\nabcd\n', 1],
  ['a block comment', '<!-- a long\nnote -->\nabcd\n', 1],
  ['a comment in a fence', '```\n<!-- x -->\n```\n', 7],
])('counts what is sent of a file with %s', async (_, text, tokens) => {
  expect((await measure({ 'CLAUDE.md': text })).totals.always.tokens).toBe(tokens);
});

test("counts the head of Claude's own notes", () =>
  inProject({}, (layout) => {
    const index = autoMemoryIndex(layout.userFolder, layout.project);
    mkdirSync(dirname(index), { recursive: true });
    writeFileSync(index, LONG);
    expect(contextOf(layout).items).toMatchObject([{ source: 'user', lines: 200 }]);
  }));

test('names what lies outside the repository, and does not read it', async () => {
  const report = await measure({
    '~/private.md': 'Private',
    'CLAUDE.md': { link: '../home/private.md' },
    'CLAUDE.local.md': 'See @~/private.md and @/components/button',
  });
  expect(report.items.map(({ path }) => path)).toEqual(['CLAUDE.local.md']);
  expect(report.unmeasured?.map(({ path }) => path)).toEqual(['CLAUDE.md', '~/private.md']);
});

describe('the skill listing', () => {
  const skills = Object.fromEntries(
    Array.from({ length: 30 }, (_, n) => [
      `.claude/skills/s${n}/SKILL.md`,
      skill('word '.repeat(400)),
    ]),
  );

  test.each([
    ['{}', 23_500, 15],
    ['{ "skillListingBudgetFraction": 0.02 }', 53_500, 0],
    ['{ "env": { "SLASH_COMMAND_TOOL_CHAR_BUDGET": "100" } }', 0, 30],
  ])('with the settings %s', async (settings, budget, nameOnly) => {
    const { listings, items } = await measure({ ...skills, '.claude/settings.json': settings });
    expect(listings[0]).toMatchObject({ of: 'skills', entries: 30, budget });
    expect(items.filter(({ listing, tokens }) => listing && tokens < 5)).toHaveLength(nameOnly);
  });
});

test.each<[string, Case['files'], string[]]>([
  ['a short set-up', { 'CLAUDE.md': 'Use pnpm.', '.claude/rules/r.md': 'Test.' }, []],
  ['a long memory', { 'CLAUDE.md': LONG }, ['CLAUDE.md']],
  [
    'an import, with its own',
    { 'CLAUDE.md': '@a.md', 'a.md': '@b.md', 'b.md': LONG },
    ['a.md', 'b.md'],
  ],
  ['a fair AGENTS.md', { 'CLAUDE.md': '@AGENTS.md', 'AGENTS.md': LONG.slice(0, 2000) }, []],
  ['an unscoped rule', { '.claude/rules/r.md': LONG }, ['.claude/rules/r.md']],
  ['a scoped rule', { '.claude/rules/r.md': scoped('src', LONG) }, []],
  ['managed memory', { '~/managed/CLAUDE.md': LONG }, []],
  [
    'a long description',
    { '.claude/agents/a.md': agent('a', 'word '.repeat(200)) },
    ['.claude/agents/a.md'],
  ],
])('savings on %s', async (_, files, subjects) => {
  expect((await measure(files)).savings.map(({ subject }) => subject)).toEqual(subjects);
});
