import { join, relative } from 'node:path';
import { expect, test } from 'vitest';
import { scanForCredentials } from '../../../scripts/audit/credentials/scan.ts';
import { inProject } from '../../support/cli.ts';
import { commitAll, git } from '../../support/git.ts';
import { invented } from '../../support/invented.ts';
import type { Layout } from '../../support/layout.ts';

const TOKEN = `ghp_${invented(36)}`;
const SKILL = '---\nname: ship\ndescription: Ships.\n---\nShip.\n';

function scan({ root, userFolder }: Layout, target = '.', includeUser = false) {
  return scanForCredentials({ targets: [join(root, target)], userFolder, includeUser });
}

function filesAtFault(layout: Layout, target?: string) {
  return scan(layout, target).findings.map(({ path }) => relative(layout.root, path));
}

const holding = (paths: string[]) =>
  Object.fromEntries(paths.map((path) => [path, `# ${TOKEN}\n`]));

test('reads every kind of file, broken or not, and nothing else', async () => {
  const scanned = [
    '.claude/agents/a.md',
    '.claude/claire.yaml',
    '.claude/commands/a.md',
    '.claude/hooks/lib/shared.sh',
    '.claude/output-styles/a.md',
    '.claude/rules/a.md',
    '.claude/settings.local.json',
    '.claude/skills/ship/notes.md',
    '.claude/skills/ship/references/api.md',
    '.claude/skills/ship/scripts/ship.py',
    '.mcp.json',
    'CLAUDE.local.md',
    'api/CLAUDE.md',
    'docs/imported.md',
    'plugins/a/.claude-plugin/plugin.json',
    'tools/hook.sh',
  ];
  const others = ['src/app.ts', '.claude/skills/ship/.env', '.claude/skills/ship/.venv/lib.py'];
  const hook = { type: 'command', command: 'sh "$CLAUDE_PROJECT_DIR"/tools/hook.sh' };
  const files = {
    ...holding([...scanned, ...others]),
    'CLAUDE.md': '@docs/imported.md\n',
    '.claude/skills/ship/SKILL.md': SKILL,
    '.claude/settings.json': JSON.stringify({ hooks: { Stop: [{ hooks: [hook] }] } }),
  };
  expect(await inProject(files, filesAtFault)).toEqual(scanned);
});

test("reports a skill's env file once it is committed", async () => {
  const files = { ...holding(['.claude/skills/a/.env']), '.claude/skills/a/SKILL.md': SKILL };
  await inProject(files, (layout) => {
    commitAll(layout.root);
    expect(filesAtFault(layout)).toEqual(['.claude/skills/a/.env']);
  });
});

test('obeys claire.yaml and comments, but scans an ignored file that is named', async () => {
  const files = {
    ...holding(['.claude/rules/ignored.md', 'CLAUDE.md']),
    'CLAUDE.local.md': `${TOKEN} <!-- claire-ignore credential-exposed -->\n`,
    '.claude/claire.yaml':
      'audit:\n  ignore: ["**/ignored.md"]\n  rules: { credential-exposed: warning }\n',
  };
  await inProject(files, (layout) => {
    expect(scan(layout).findings).toMatchObject([{ severity: 'warning' }]);
    expect(filesAtFault(layout, '.claude/rules/ignored.md')).toEqual(['.claude/rules/ignored.md']);
  });
});

test('tells a tracked file from one that was committed once, and from one that never was', async () => {
  const files = holding(['.claude/rules/never.md', 'CLAUDE.local.md', 'CLAUDE.md']);
  await inProject({ ...files, '.gitignore': 'never.md\n' }, (layout) => {
    commitAll(layout.root);
    git(layout.root, 'rm', '--quiet', '--cached', 'CLAUDE.local.md');
    git(layout.root, 'commit', '--quiet', '--message', 'Stop tracking');
    const tracking = scan(layout).findings.map(({ credential }) => credential.tracking);
    expect(tracking).toEqual(['untracked', 'once-committed', 'tracked']);
  });
});

test("scans the user's MCP servers, and neither scans nor quotes the login beside them", async () => {
  const mcpServers = { a: { env: { TOKEN } } };
  const text = JSON.stringify({
    primaryApiKey: `sk-ant-api03-${invented(95)}`,
    mcpServers,
    oauthAccount: { emailAddress: 'me@localhost' },
    projects: { '/shop': { mcpServers } },
  });
  const { findings } = await inProject({ '~/.claude.json': text }, (layout) =>
    scan(layout, '.', true),
  );
  const columns = [text.indexOf(TOKEN) + 1, text.lastIndexOf(TOKEN) + 1];
  expect(findings.map(({ column }) => column)).toEqual(columns);
  expect(findings[0]?.excerpt?.text).not.toMatch(/primaryApiKey|localhost/);
});

test.for([
  ['"GH_TOKEN": "#"', 'GH_TOKEN'],
  ['export DATABASE_URL=postgres://app:#@db.acme.io', 'DATABASE_URL'],
  ['"Bash(curl -H \\"Authorization: Bearer #\\")"', 'Authorization'],
  ['["--api-key", "#"]', 'api-key'],
  ['Use # here.', undefined],
] as const)('knows the name in %s', async ([context, name]) => {
  const { findings } = await inProject({ 'CLAUDE.md': context.replace('#', TOKEN) }, scan);
  expect(findings.map(({ credential }) => credential.name)).toEqual([name]);
});
