import { mkdirSync, readFileSync, symlinkSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import type { Case } from '../../../scripts/dev/cases.ts';
import { parseYaml } from '../../../scripts/syntax/yaml.ts';
import { plainValue } from '../../../scripts/syntax/tree.ts';
import { inProject, type JsonReport } from '../../support/cli.ts';
import { git } from '../../support/git.ts';
import { conversation } from '../../support/hook.ts';
import { claireInProcess } from '../../support/in-process.ts';
import type { Layout } from '../../support/layout.ts';
import { BROKEN_SETTINGS, MANIFEST, SKILL } from '../../support/samples.ts';

type Files = Case['files'];

/** Correct in user and managed settings, and an error in a project's. */
const AUTO = '{ "permissions": { "defaultMode": "auto" } }';
const DEAD_RULE = '{ "permissions": { "deny": ["Write(src/**)"] } }';
const BROKEN_SKILL = SKILL.replace('---\n', '---\ndisable_model_invocation: true\n');

const agent = (name: string, fields = '') =>
  `---\nname: ${name}\ndescription: Helps. Use when asked.\n${fields}\n---\nWork.\n`;
const hooks = (command: string) =>
  JSON.stringify({ hooks: { SessionStart: [{ hooks: [{ type: 'command', command }] }] } });

function within(layout: Layout, folder: string): Layout {
  return { ...layout, root: join(layout.root, folder) };
}

/** `problems` has the file and the rule of each error and warning. */
async function audited(layout: Parameters<typeof claireInProcess>[0], ...args: string[]) {
  const run = await claireInProcess(layout, 'audit', '--format', 'json', ...args);
  const { files, findings } = JSON.parse(run.stdout) as JsonReport;
  const problems = findings
    .filter(({ severity }) => severity !== 'suggestion')
    .map(({ file, rule }) => `${file} ${rule}`);
  return { ...run, files, problems };
}

function auditOf(files: Files, folder: string, ...args: string[]) {
  return inProject(files, (layout) => audited(within(layout, folder), ...args));
}

describe("the user's folder", () => {
  test.for([[[]], [['--user']]])('is user scope from the home folder, with %j', async ([args]) => {
    const files = { '~/.claude/settings.json': AUTO, '~/.claude/skills/a/SKILL.md': BROKEN_SKILL };
    expect(await auditOf(files, '../home', ...(args as string[]))).toMatchObject({
      files: ['.claude/settings.json', '.claude/skills/a/SKILL.md'],
      problems: ['.claude/skills/a/SKILL.md field-misspelled'],
    });
  });

  test('is the one that CLAUDE_CONFIG_DIR names', () =>
    inProject({ 'work/.claude/settings.json': AUTO }, async (layout) => {
      const env = { CLAUDE_CONFIG_DIR: join(layout.root, 'work/.claude') };
      expect(await audited({ ...layout, env })).toMatchObject({ status: 0, problems: [] });
      expect((await audited(layout)).problems).toEqual([
        'work/.claude/settings.json settings-mode-scope',
      ]);
    }));

  describe.for<[string, string, string[]]>([
    ['as a whole', 'mine/.claude', ['']],
    ['as a whole, from the top', '.claude', ['']],
    ['as a whole, under another name', 'mine', ['']],
    ['as the repository itself', '.', ['']],
    ['entry by entry', 'mine/.claude', ['settings.json', 'skills']],
    ['file by file', 'mine/.claude', ['settings.json', 'skills/a/SKILL.md']],
    ['entry by entry, from the top', '.', ['settings.json', 'skills']],
  ])('linked from dotfiles %s', ([, folder, links]) => {
    const settings = join(folder, 'settings.json');
    const skill = join(folder, 'skills/a/SKILL.md');
    const inDotfiles = (use: (layout: Layout) => Promise<void> | void) =>
      inProject({ [settings]: AUTO, [skill]: BROKEN_SKILL }, (layout) => {
        for (const name of links) {
          mkdirSync(join(layout.userFolder, name, '..'), { recursive: true });
          symlinkSync(join(layout.root, folder, name), join(layout.userFolder, name));
        }
        return use(layout);
      });

    test('is audited once, as user scope, under its path in the repository', () =>
      inDotfiles(async (layout) => {
        const expected = { files: [settings, skill], problems: [`${skill} field-misspelled`] };
        expect(await audited(layout)).toMatchObject(expected);
        expect(await audited(layout, '--user')).toMatchObject(expected);
        expect(await audited(layout, settings)).toMatchObject({ status: 0, files: [settings] });
        expect((await audited(within(layout, folder))).problems).toHaveLength(1);
      }));

    test('blocks Claude over a broken setting, and not over a correct one', () =>
      inDotfiles((layout) => {
        const claude = conversation(layout);
        writeFileSync(join(layout.root, settings), '{}');
        expect(claude.write(settings, AUTO)).toEqual({});
        expect(claude.stop()).toEqual({});
        expect(claude.write(settings, DEAD_RULE).hookSpecificOutput?.additionalContext).toContain(
          `- ${settings}:1 error`,
        );
        expect(claude.stop().decision).toBe('block');
      }));
  });

  test('does not take over a project that shares one skill with it', async () => {
    const files = {
      '.claude/settings.json': AUTO,
      '.claude/skills/notes/SKILL.md': SKILL,
      '.claude/agents/a.md': agent('a', 'skills: [notes]'),
      '~/.claude/skills/notes': { link: '../../../project/.claude/skills/notes' },
    };
    expect((await auditOf(files, '.')).problems).toEqual([
      '.claude/settings.json settings-mode-scope',
    ]);
  });

  test("does not take over a plugin's skill", async () => {
    const files = {
      '.claude-plugin/plugin.json': MANIFEST,
      'skills/notes/SKILL.md': `${SKILL}\nRead \${CLAUDE_PLUGIN_ROOT}/guide.md.\n`,
      'guide.md': 'Be brief.',
      '~/.claude/skills/notes': { link: '../../../project/skills/notes' },
    };
    expect((await auditOf(files, '.')).problems).toEqual([]);
  });

  test('is not shown through a link in a repository', async () => {
    const files = {
      '~/.claude/settings.json': BROKEN_SETTINGS,
      '.claude': { link: '../home/.claude' },
    };
    expect((await auditOf(files, '.')).problems).toEqual(['.claude file-unreadable']);
  });

  test.for<Files>([
    { 'claude/.claude/settings.json': AUTO },
    { '.claude/settings.json': AUTO, '.zshrc': '' },
  ])('is no project where its dotfiles are not linked: %j', async (files) => {
    expect(await auditOf(files, '.')).toMatchObject({ status: 0, problems: [] });
  });
});

describe('from a subfolder', () => {
  const PROJECT = { '.claude/settings.json': DEAD_RULE, 'pkg/api/main.js': '' };

  test.for<[string, Files]>([
    ['pkg/api', {}],
    ['pkg', { 'pkg/CLAUDE.md': 'Be brief.' }],
    ['.claude/skills/a', { '.claude/skills/a/SKILL.md': SKILL }],
  ])('the audit in %s covers the enclosing project, and says so', async ([folder, files]) => {
    const { stderr, problems } = await auditOf({ ...PROJECT, ...files }, folder);
    expect(stderr).toContain('Auditing the enclosing project');
    expect(problems).toEqual([expect.stringContaining('/settings.json')]);
  });

  test.for<[string, string, string]>([
    ['pkg', '.claude/settings.json', '{}'],
    ['pkg', '.claude-plugin/plugin.json', MANIFEST],
    ['examples/notes', 'SKILL.md', SKILL],
  ])('the audit stays in %s, which has its own %s', async ([folder, name, text]) => {
    const files = { ...PROJECT, [`${folder}/${name}`]: text };
    expect(await auditOf(files, folder)).toMatchObject({ stderr: '', files: [name] });
  });

  test('a named folder is audited alone', async () => {
    const files = { ...PROJECT, 'pkg/CLAUDE.md': 'Be brief.' };
    expect(await auditOf(files, 'pkg', '.')).toMatchObject({ stderr: '', files: ['CLAUDE.md'] });
  });

  test('the home folder encloses nothing', async () => {
    const files = { '~/.claude/settings.json': DEAD_RULE, '~/notes/CLAUDE.md': 'Be brief.' };
    expect(await auditOf(files, '../home/notes')).toMatchObject({ files: ['CLAUDE.md'] });
  });

  test("hooks try lists the repository's local hooks, and not its shared ones", () =>
    inProject(
      {
        '.claude/settings.json': hooks('echo shared'),
        '.claude/settings.local.json': hooks('echo personal'),
        'pkg/main.js': '',
      },
      async (layout) => {
        const args = ['hooks', 'try', 'SessionStart', '--dry-run'];
        const { stdout } = await claireInProcess(within(layout, 'pkg'), ...args);
        expect(stdout).toContain('echo personal');
        expect(stdout).not.toContain('echo shared');
      },
    ));
});

describe('a link out of the repository', () => {
  const NOTES = '.claude/skills/notes';
  const SHARED = {
    '~/shared/skills/notes/SKILL.md': BROKEN_SKILL,
    '~/shared/agents/file.md': agent('scout'),
  };
  const LINKED_SKILL = { ...SHARED, [NOTES]: { link: '../../../home/shared/skills/notes' } };
  const CALLERS = {
    '.claude/agents/a.md': agent('a', 'skills: [notes]'),
    '.claude/commands/go.md': SKILL.replace('---\n', '---\ncontext: fork\nagent: scout\n'),
    '.claude/settings.json': '{ "agent": "scout" }',
  };

  test.for<Files>([
    { ...LINKED_SKILL, '.claude/agents/b.md': { link: '../../../home/shared/agents/file.md' } },
    {
      '.claude/skills': { link: '../../home/shared/skills' },
      '.claude/agents/team': { link: '../../../home/shared/agents' },
    },
  ])('counts as the component that it brings, and is not shown (%#)', async (links) => {
    const { problems, stdout } = await auditOf({ ...SHARED, ...CALLERS, ...links }, '.');
    expect(problems).toEqual([]);
    expect(stdout).not.toContain('disable_model_invocation');
  });

  test('excuses no other name', async () => {
    const files = { ...LINKED_SKILL, '.claude/agents/a.md': agent('a', 'skills: [billing]') };
    expect((await auditOf(files, '.')).problems).toEqual([
      '.claude/agents/a.md agent-skill-unknown',
    ]);
  });

  test.for([NOTES, `${NOTES}/SKILL.md`])('is audited when %s is named', async (path) => {
    expect((await auditOf(LINKED_SKILL, '.', path)).problems).toEqual([
      `${NOTES}/SKILL.md field-misspelled`,
    ]);
  });

  test('to a collection is searched when it is named, and its own links out are not', async () => {
    const files = {
      ...SHARED,
      'CLAUDE.md': 'Be brief.',
      kit: { link: '../home/shared' },
      '~/shared/CLAUDE.md': { link: '../private.md' },
      '~/private.md': '@./gone.md',
    };
    expect((await auditOf(files, '.', 'kit')).problems).toEqual([
      'kit/skills/notes/SKILL.md field-misspelled',
      'kit/CLAUDE.md file-unreadable',
    ]);
  });

  test('keeps context from saying that nothing loads', () =>
    inProject(LINKED_SKILL, async (layout) => {
      const { stdout } = await claireInProcess(layout, 'context');
      expect(stdout).toContain(NOTES);
      expect(stdout).not.toContain('No instructions, skills');
    }));
});

describe('managed files', () => {
  const FILES = {
    'policy/managed-settings.json':
      '{ "allowManagedHooksOnly": true, "permissions": { "defaultMode": "auto" } }',
    'policy/managed-settings.d/10-deny.json': DEAD_RULE,
    'policy/managed-mcp.json': '{',
    'CLAUDE.md': 'Be brief.',
  };
  const PART = 'policy/managed-settings.d/10-deny.json';

  test.for<[string, string[]]>([
    ['policy/managed-settings.json', []],
    [PART, [PART]],
    ['policy/managed-settings.d', [PART]],
    ['policy/managed-mcp.json', ['policy/managed-mcp.json']],
    ['policy', ['policy/managed-mcp.json', PART]],
    ['.', []],
  ])('naming %s finds problems in %j', async ([target, expected]) => {
    const { problems, stderr } = await auditOf(FILES, '.', target);
    expect(stderr).toBe('');
    expect(problems.map((problem) => problem.split(' ')[0]).sort()).toEqual(expected);
  });

  test.for([
    ['{ "cleanupPeriodDays": "soon" }', 'This policy is not enforced.'],
    ['{ "hooks": { "PreToolUse": [{ "command": "true" }] } }', 'This hook never runs.'],
    ['{ "model": "opus", }', 'Claude Code does not start with this file.'],
  ] as const)('%s loses what Claude Code drops of a managed file', async ([text, loss]) => {
    const { stdout } = await auditOf({ 'managed-settings.json': text }, '.');
    expect(stdout).toContain(loss);
  });
});

describe('--pre-commit', () => {
  const LOCAL = '.claude/settings.local.json';

  test.for<Files>([
    {},
    { '.gitignore': LOCAL, [LOCAL]: DEAD_RULE },
    { '.gitignore': '.claude/', [LOCAL]: DEAD_RULE, 'CLAUDE.md': 'Be brief.' },
    { '~/.config/git/ignore': '**/settings.local.json', [LOCAL]: DEAD_RULE },
    { '.gitignore': '*.local.md', 'CLAUDE.local.md': '@./gone.md', 'AGENTS.md': 'Be brief.' },
  ])('passes where a plain audit fails: %j', async (files) => {
    expect((await auditOf(files, '.', '--strict')).status).toBe(1);
    expect((await auditOf(files, '.', '--strict', '--pre-commit')).status).toBe(0);
  });

  test('fails on an ignored file that is tracked all the same', () =>
    inProject({ '.gitignore': LOCAL, [LOCAL]: DEAD_RULE }, async (layout) => {
      git(layout.root, 'add', '--force', LOCAL);
      expect((await audited(layout, '--pre-commit')).status).toBe(1);
    }));

  test('is what the hook runs, in one stage and without file names', () => {
    const { root } = parseYaml(readFileSync('.pre-commit-hooks.yaml', 'utf8'));
    expect(root && plainValue(root)).toContainEqual(
      expect.objectContaining({
        entry: 'bin/claire audit --pre-commit',
        stages: ['pre-commit'],
        pass_filenames: false,
      }),
    );
  });
});

describe('a SKILL.md that Claude Code is not offered', () => {
  const APP = { 'CLAUDE.md': 'Be brief.', 'src/load.js': '' };
  const PLAIN = '# Sales bot\n\nAnswer in two sentences.\n';

  test.for<[string, string]>([
    ['bots/sales/SKILL.md', PLAIN],
    ['skills/sales/SKILL.md', PLAIN],
    ['src/agent/skills/sales/SKILL.md', BROKEN_SKILL],
    ['docs/guide/SKILL.md', BROKEN_SKILL],
    ['opencode/skills/sales/SKILL.md', BROKEN_SKILL],
  ])('is left out as %s, unless it is named', ([path, text]) =>
    inProject({ ...APP, [path]: text }, async (layout) => {
      expect((await audited(layout)).files).toEqual(['CLAUDE.md']);
      expect(conversation(layout).write(path, `${text}\n`)).toEqual({});
      for (const target of [path, join(path, '..')])
        expect((await audited(layout, target)).files).toEqual([path]);
    }),
  );

  test.for<Files>([
    { ...APP, 'skills/backend/a/SKILL.md': SKILL },
    { ...APP, 'skills/a/SKILL.md': SKILL, 'skills/b/SKILL.md': PLAIN },
    { 'skills/a/SKILL.md': PLAIN },
    { 'src/a/SKILL.md': SKILL, 'README.md': '' },
  ])('is told from a collection of skills (%#)', async (files) => {
    const skills = Object.keys(files).filter((name) => name.endsWith('SKILL.md'));
    expect((await auditOf(files, '.')).files).toEqual(expect.arrayContaining(skills));
  });
});
