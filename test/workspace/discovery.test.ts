import { execFileSync } from 'node:child_process';
import { appendFileSync, existsSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { audit } from '../../scripts/audit/audit.ts';
import { filesAsWritten, type Case } from '../../scripts/dev/cases.ts';
import { portablePath } from '../../scripts/workspace/paths.ts';
import { auditLayout } from '../support/audit.ts';
import { inProject } from '../support/cli.ts';
import { withLayout } from '../support/layout.ts';
import { AGENT, BROKEN_SETTINGS, MANIFEST, SKILL } from '../support/samples.ts';

function examined(files: Case['files'], target = '.', kind: Case['root'] = 'project') {
  return withLayout(filesAsWritten({ files }), kind, ({ root, userFolder }) => {
    const result = audit({ targets: [join(root, target)], userFolder });
    return [...result.examined]
      .map(([path, noun]) => `${portablePath(root, path)}: ${noun}`)
      .sort();
  });
}

describe('finds', () => {
  test('all that a project loads', async () => {
    expect(
      await examined({
        '.claude/agents/team/scout.md': AGENT,
        '.claude/commands/git/tidy.md': 'Tidy up.',
        '.claude/output-styles/terse.md': 'Be terse.',
        '.claude/rules/style.md': 'Be brief.',
        '.claude/settings.json': '{}',
        '.claude/skills/notes/SKILL.md': SKILL,
        '.claude/skills/notes/reference.md': 'More.',
        '.mcp.json': '{ "mcpServers": {} }',
        'CLAUDE.md': 'Be brief.',
        'src/api/CLAUDE.md': 'Be brief.',
        'tests/CLAUDE.md': 'Be brief.',
      }),
    ).toEqual([
      '.claude/agents/team/scout.md: agent',
      '.claude/commands/git/tidy.md: command',
      '.claude/output-styles/terse.md: output style',
      '.claude/rules/style.md: rule',
      '.claude/settings.json: settings file',
      '.claude/skills/notes/SKILL.md: skill',
      '.mcp.json: MCP file',
      'CLAUDE.md: memory file',
      'src/api/CLAUDE.md: memory file',
      'tests/CLAUDE.md: memory file',
    ]);
  });

  test("a marketplace's plugins, listed or not, whatever their folders are called", async () => {
    const plugins = [{ name: 'demo', source: './examples/demo' }];
    expect(
      await examined({
        '.claude-plugin/marketplace.json': JSON.stringify({
          name: 'm',
          owner: { name: 'o' },
          plugins,
        }),
        'examples/demo/agents/scout.md': AGENT,
        'plugins/kit/.claude-plugin/plugin.json': MANIFEST,
        'plugins/templates/.claude-plugin/plugin.json': MANIFEST,
      }),
    ).toEqual([
      '.claude-plugin/marketplace.json: marketplace',
      'examples/demo/agents/scout.md: agent',
      'plugins/kit/.claude-plugin/plugin.json: plugin manifest',
      'plugins/templates/.claude-plugin/plugin.json: plugin manifest',
    ]);
  });

  test('the scripts of hooks and the files that memory imports', async () => {
    const hook = { type: 'command', command: 'sh "$CLAUDE_PROJECT_DIR/tools/log.sh"' };
    const files = {
      '.claude/settings.json': JSON.stringify({ hooks: { Stop: [{ hooks: [hook] }] } }),
      'tools/log.sh': 'date',
      'CLAUDE.md': '@tools/guide.md',
      'tools/guide.md': 'Be brief.',
    };
    expect(await examined(files, 'tools')).toEqual([
      'tools/guide.md: imported file',
      'tools/log.sh: script',
    ]);
  });

  test('a plugin without a manifest', async () => {
    const files = { 'agents/scout.md': AGENT, 'commands/notes.md': SKILL };
    expect(await examined(files, '.', 'plugin')).toEqual([
      'agents/scout.md: agent',
      'commands/notes.md: command',
    ]);
  });

  test('a bare folder of skills', async () => {
    expect(await examined({ 'notes/SKILL.md': SKILL, 'email-templates/SKILL.md': SKILL })).toEqual([
      'email-templates/SKILL.md: skill',
      'notes/SKILL.md: skill',
    ]);
  });

  test('a package that is named like a copy', async () => {
    expect(await examined({ 'services/db-backup/CLAUDE.md': 'Be brief.' })).toEqual([
      'services/db-backup/CLAUDE.md: memory file',
    ]);
  });

  test('a submodule only when it is named', async () => {
    const files = { 'kit/.git': 'gitdir: ../.git/modules/kit', 'kit/.claude/settings.json': '{}' };
    expect(await examined(files)).toEqual([]);
    expect(await examined(files, 'kit')).toEqual(['kit/.claude/settings.json: settings file']);
  });

  test('a linked skill once', async () => {
    const files = { 'skills/notes/SKILL.md': SKILL, '.claude/skills': { link: '../skills' } };
    expect(await examined(files)).toEqual(['.claude/skills/notes/SKILL.md: skill']);
  });

  test('what Claude Code loads although git ignores it', async () => {
    const files = { '.gitignore': '.claude/\n', '.claude/settings.local.json': '{}' };
    expect(await examined(files)).toEqual(['.claude/settings.local.json: settings file']);
  });

  test.for([
    ['.claude/agents/scout.md', '.claude/agents/scout.md: agent'],
    ['.claude/agents', '.claude/agents/scout.md: agent'],
    ['drafts/agents/scout.md', 'drafts/agents/scout.md: agent'],
    ['drafts/agents', 'drafts/agents/scout.md: agent'],
    ['test/fixtures/a', 'test/fixtures/a/.claude/settings.json: settings file'],
    ['web', 'web/CLAUDE.md: memory file'],
  ] as const)('only %s, when that is asked for', async ([target, expected]) => {
    const files = {
      '.claude/agents/scout.md': AGENT,
      '.claude/settings.json': '{}',
      'drafts/agents/scout.md': AGENT,
      'test/fixtures/a/.claude/settings.json': '{}',
      'web/CLAUDE.md': 'Be brief.',
    };
    expect(await examined(files, target)).toEqual([expected]);
  });
});

test.for([
  'node_modules/kit/.claude/settings.json',
  'build/.claude/settings.json',
  'web/out/.claude/settings.json',
  'test/broken/.claude/settings.json',
  'src/__fixtures__/a/.claude/settings.json',
  'templates/starter/.claude/settings.json',
  'templates/CLAUDE.md',
  'template-react/.claude/settings.json',
  'docs/pt-BR/skills/notes/SKILL.md',
  'examples/notes/SKILL.md',
  'setup-archives/2025-03-01/.claude/settings.json',
  'backup_20250301/.claude/settings.json',
  'config.old/.claude/settings.json',
  '{{project_name}}/.claude/settings.json',
  'vendored/kit/.claude/settings.json',
  '.github/agents/scout.md',
  '.cursor/skills/notes/SKILL.md',
  'agents/scout.md',
  'src/agents/scout.md',
])('passes over %s', async (path) => {
  const text = path.endsWith('.json') ? BROKEN_SETTINGS : AGENT;
  const files = { '.gitignore': 'build/\n', 'web/.gitignore': '/out\n', [path]: text };
  expect(await examined(files)).toEqual([]);
});

describe('looking is safe', () => {
  test('no link is followed out of the repository', () =>
    inProject(
      { '~/private/settings.json': BROKEN_SETTINGS, '.claude': { link: '../home/private' } },
      (layout) => {
        expect(auditLayout(layout)).toMatchObject([{ rule: 'file-unreadable', at: '.claude:1' }]);
      },
    ));

  test('a link loop and a FIFO do not stop the rest', () =>
    inProject(
      { '.claude/agents/loop': { link: '.' }, '.claude/settings.json': BROKEN_SETTINGS },
      (layout) => {
        execFileSync('mkfifo', [join(layout.root, '.claude/agents/pipe.md')]);
        expect(auditLayout(layout).map(({ at }) => at)).toEqual([
          '.claude/settings.json:2',
          '.claude/agents/pipe.md:1',
        ]);
      },
    ));

  test("neither git's configuration nor frontmatter runs anything", () =>
    inProject({ 'CLAUDE.md': '' }, (layout) => {
      const mark = join(layout.home, 'ran');
      appendFileSync(join(layout.root, '.git/config'), `[core]\nfsmonitor = touch ${mark}\n`);
      const script = `require('fs').writeFileSync('${mark}', '')`;
      appendFileSync(join(layout.root, 'CLAUDE.md'), `---js\n${script}\n---\n`);
      auditLayout(layout);
      expect(existsSync(mark)).toBe(false);
    }));
});
