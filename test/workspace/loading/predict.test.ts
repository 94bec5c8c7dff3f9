import { join } from 'node:path';
import { expect, test } from 'vitest';
import type { Case } from '../../../scripts/dev/cases.ts';
import { Disk } from '../../../scripts/workspace/disk.ts';
import { predictLoading } from '../../../scripts/workspace/loading/predict.ts';
import { portablePath } from '../../../scripts/workspace/paths.ts';
import { inProject } from '../../support/cli.ts';

const AGENT = '---\nname: a\ndescription: Helps.\n---\n';
const MANIFEST = '.claude-plugin/plugin.json';

interface Row {
  title: string;
  /** Each file, in the predicted order, with its text and when it loads. */
  files: Record<string, [Case['files'][string], string]>;
  from?: string;
  isPlugin?: boolean;
}

test.each<Row>([
  {
    title: 'imports follow their importer, and local memory follows the rules',
    files: {
      'CLAUDE.md': ['@a.md @b.mdx', 'at-start'],
      'a.md': ['@CLAUDE.md', 'at-start'],
      '.claude/rules/r.md': ['Rule', 'at-start'],
      '.claude/rules/s.md': ['---\npaths: src/**\n---\nRule', 'by-path'],
      'CLAUDE.local.md': ['Mine', 'at-start'],
      'b.mdx': ['B', 'never'],
      'AGENTS.md': ['Shared', 'never'],
      '.claude/rules/t.mdc': ['Rule', 'never'],
    },
  },
  {
    title: 'a parent comes first, and a blank CLAUDE.md leaves AGENTS.md on',
    from: 'app',
    files: { 'AGENTS.md': ['Shared', 'at-start'], 'app/CLAUDE.md': ['', 'never'] },
  },
  {
    title: 'names clash',
    files: {
      '.claude/skills/x/SKILL.md': ['Skill', 'at-start'],
      '.claude/commands/x.md': ['Command', 'never'],
      '.claude/agents/a.md': [AGENT, 'contested'],
      '.claude/agents/b.md': [AGENT, 'contested'],
      '.claude/agents/c.md': ['No frontmatter', 'never'],
      '.claude/agents/d.md': [
        '---\nname: d\ndescription: Guards.\nhooks: { PreToolUse: [{ command: x }] }\n---\n',
        'never',
      ],
    },
  },
  {
    title: "a plugin's manifest displaces its agents, and its command beats its skill",
    isPlugin: true,
    files: {
      [MANIFEST]: ['{"name":"p","agents":["./b.md"]}', 'at-start'],
      'skills/x/SKILL.md': ['Skill', 'never'],
      'commands/x.md': ['Command', 'at-start'],
      'agents/a.md': [AGENT, 'never'],
      'b.md': [AGENT, 'at-start'],
    },
  },
  {
    title: 'a file loads once, however many links lead to it',
    files: {
      '.claude/commands/a.md': ['Command', 'at-start'],
      '.claude/commands/b.md': [{ link: 'a.md' }, 'never'],
    },
  },
  {
    title: "a plugin's skill is left to the model by a command that is only for the user",
    isPlugin: true,
    files: {
      [MANIFEST]: ['{"name":"p"}', 'at-start'],
      'skills/x/SKILL.md': [AGENT, 'at-start'],
      'commands/x.md': ['---\ndisable-model-invocation: true\n---\n', 'at-start'],
    },
  },
  {
    title: 'an invalid manifest takes everything with it',
    isPlugin: true,
    files: { [MANIFEST]: ['{"name":1}', 'never'], 'commands/x.md': ['Command', 'never'] },
  },
])('$title', async ({ files, from = '.', isPlugin }) => {
  const rows = Object.entries(files);
  await inProject(Object.fromEntries(rows.map(([path, [text]]) => [path, text])), ({ root }) => {
    const predicted = predictLoading({
      disk: new Disk(root),
      folder: isPlugin ? undefined : join(root, from),
      plugins: isPlugin ? [root] : [],
    });
    expect(predicted.map(({ path, loads }) => [portablePath(root, path), loads])).toEqual(
      rows.map(([path, [, loads]]) => [path, loads]),
    );
  });
});
