import { spawnSync } from 'node:child_process';
import { readdirSync, readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { expect, inject, test } from 'vitest';
import { claireBin, inProject } from '../support/cli.ts';
import { claireInProcess, jsonReportInProcess } from '../support/in-process.ts';
import type { Layout } from '../support/layout.ts';

const DESCRIBED = ['--description', 'Checks SQL. Use after a migration.'];
const PLUGIN = { 'kit/.claude-plugin/plugin.json': '{ "name": "kit" }' };
const AGENT = '---\nname: sql\ndescription: Mine.\n---\nMine.\n';

const run = (layout: Layout, line: string, ...more: string[]) =>
  claireInProcess(layout, 'new', ...DESCRIBED, ...line.split(' '), ...more);
const read = ({ root }: Layout, path: string) => readFileSync(join(root, path), 'utf8');
const everything = ({ root }: Layout) =>
  readdirSync(dirname(root), { recursive: true, withFileTypes: true }).map((entry) => {
    const path = join(entry.parentPath, entry.name);
    return [path, entry.isFile() && readFileSync(path, 'utf8')];
  });

function withBody({ root, home }: Layout, input: string, line: string) {
  const args = [claireBin(), 'new', ...line.split(' '), ...DESCRIBED, '--stdin'];
  return spawnSync(process.execPath, args, {
    cwd: root,
    env: { HOME: home },
    input,
    encoding: 'utf8',
  });
}

test('a rule may be written before the files that it is for', () =>
  inProject({ 'src/main.ts': 'export {};' }, async (layout) => {
    expect((await run(layout, 'rule sql --paths db/migrations/**')).status).toBe(0);
  }));

// prettier-ignore
test.for([
  ['skill sql --invoker claude --paths db/**', '.claude/skills/sql/SKILL.md', 'user-invocable: false\npaths:\n  - db/**\n'],
  ['skill sql --agent Explore --model haiku', '.claude/skills/sql/SKILL.md', 'model: haiku\ncontext: fork\nagent: Explore\n'],
  ['command db/sql --argument-hint [file]', '.claude/commands/db/sql.md', 'argument-hint: "[file]"\ndisable-model-invocation: true\n'],
  ['command sql --allowed-tools Read,Bash(ls) --allowed-tools Edit', '.claude/commands/sql.md', '  - Read\n  - Bash(ls)\n  - Edit\n'],
  ['agent sql', '.claude/agents/sql.md', 'tools:\n  - Read\n  - Grep\n  - Glob\n---'],
  ['agent sql --preset researcher', '.claude/agents/sql.md', '  - WebSearch\n---'],
  ['agent sql --preset writer', '.claude/agents/sql.md', '  - Edit\n---'],
  ['agent sql --preset implementer --scope user', '../home/.claude/agents/sql.md', '  - Bash\n---'],
  ['agent sql --scope plugin --dir kit --tools Read', 'kit/agents/sql.md', 'tools:\n  - Read\n---'],
  ['rule sql --dir kit --paths **/*.{sql,ddl}', '.claude/rules/sql.md', 'paths:\n  - "**/*.{sql,ddl}"\n'],
  ['rule sql --hard A --soft B --hard C', '.claude/rules/sql.md', '- A\n- C\n\n## Soft constraints'],
  ['plugin sql --author Team', 'sql/.claude-plugin/marketplace.json', '"name": "Team"'],
] as const)('new %s', ([line, path, text]) =>
  inProject(PLUGIN, async (layout) => {
    expect(await run(layout, line)).toMatchObject({ status: 0, stderr: '' });
    expect(read(layout, path)).toContain(text);
    const { files, findings } = await jsonReportInProcess(layout, path);
    expect(files).toContain(path);
    expect(findings.filter(({ severity }) => severity !== 'suggestion')).toEqual([]);
  }),
);

const CROWDED = {
  ...PLUGIN,
  'listed/.claude-plugin/plugin.json': '{ "name": "listed", "agents": ["./a.md"] }',
  'listed/a.md': AGENT.replace('sql', 'a'),
  '.claude/agents/sql.md': AGENT,
  '.claude/agents/old.md': AGENT.replace('sql', 'renamed'),
  '.claude/agents/linked.md': { link: '../../listed/a.md' },
  '.claude/commands/ship.md': 'Ship it.\n',
  '.claude/rules': { link: '../../home/elsewhere' },
  '~/elsewhere/note.txt': 'Outside the project.\n',
  '~/.claude/skills/mine/SKILL.md': AGENT,
};

// prettier-ignore
test.for([
  ['skill Bad_Name', 1, 'not a valid name'],
  ['command ../up', 1, 'not a valid name'],
  ['skill a/b', 1, 'not a valid name'],
  ['skill nul', 1, 'Windows'],
  [`skill ${'a'.repeat(65)}`, 1, '64 at most'],
  ['rule x --force', 1, 'leads outside'],
  ['agent linked --force', 1, 'is a link'],
  ['agent sql', 1, 'Add --force'],
  ['agent renamed --force', 1, 'old.md is named "renamed" too'],
  ['skill ship --force', 1, 'ship.md is named "ship" too'],
  ['skill mine', 1, 'SKILL.md is named "mine" too'],
  ['command clear', 1, "Claude Code's own"],
  ['plugin listed', 1, 'Add --force'],
  ['plugin healthcare', 1, 'marketplace-name-invalid'],
  ['rule x --scope plugin --dir kit', 1, 'Plugins load no rules'],
  ['agent x --scope plugin --dir listed', 1, 'plugin-default-displaced'],
  ['skill x --model sonet', 1, 'model-invalid'],
  ['agent sql --force --tools Raed', 1, 'Raed'],
  ['agent x --description C:\\new', 1, 'line break'],
  ['skill x --dir ../home', 1, '--scope user'],
  ['hook x', 2, '"skill"'],
  ['skill x --preset writer', 2, '--preset is for agents'],
  ['agent x --preset writer --tools Read', 2, 'not both'],
  ['agent x --tools ,', 2, '--tools is empty'],
  ['skill x --scope plugin', 2, 'no plugin here'],
  ['skill x --stdin', 2, 'stdin is empty'],
] as const)('new %s is refused, and changes nothing', ([line, code, cause]) =>
  inProject(CROWDED, async (layout) => {
    const before = everything(layout);
    const { status, stderr } = await run(layout, line);
    expect(stderr).toContain(cause);
    expect(status).toBe(code);
    expect(everything(layout)).toEqual(before);
  }),
);

test('--dry-run shows what --force then writes', () =>
  inProject(CROWDED, async (layout) => {
    const before = everything(layout);
    expect((await run(layout, 'skill x --dry-run')).stdout).toContain(
      'Would write .claude/skills/x/',
    );
    const preview: unknown = JSON.parse(
      (await run(layout, 'agent sql --force --dry-run --format json')).stdout,
    );
    expect(everything(layout)).toEqual(before);

    const path = '.claude/agents/sql.md';
    expect((await run(layout, 'agent sql --force')).stdout).toContain(`Replaced ${path}`);
    const files = [{ path, text: read(layout, path), replaces: true }];
    expect(preview).toMatchObject({ version: 1, status: 'previewed', files });
  }));

test('the body is audited among its neighbours', () =>
  inProject({ '.claude/skills/sql/notes.md': 'Notes.\n' }, (layout) => {
    const broken = withBody(layout, 'See [it](missing.md).', 'skill sql --format json');
    expect(JSON.parse(broken.stdout)).toMatchObject({
      status: 'refused',
      findings: [{ rule: 'prompt-file-missing' }],
    });
    expect(withBody(layout, AGENT, 'skill sql').stderr).toContain('starts with frontmatter');
    expect(withBody(layout, 'See [it](notes.md).\r\n', 'skill sql').status).toBe(0);
    expect(read(layout, '.claude/skills/sql/SKILL.md')).toMatch(
      /---\n\nSee \[it\]\(notes.md\).\n$/,
    );
  }));

test('gray-matter is bundled without js-yaml', () => {
  const notices = readFileSync(join(inject('release'), 'dist/THIRD-PARTY-NOTICES.txt'), 'utf8');
  expect(notices).toMatch(/^gray-matter \d/m);
  expect(notices).not.toMatch(/^js-yaml \d/m);
});
