import { spawnSync } from 'node:child_process';
import { rmSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { claireBin, inProject } from '../support/cli.ts';
import { claireInProcess, jsonReportInProcess } from '../support/in-process.ts';

const PROJECT = '.claude/settings.json';
const LOCAL = '.claude/settings.local.json';
const deny = ['Read(.env)'];

const settings = (permissions: object) => JSON.stringify({ permissions });
const mcp = (TOKEN: string) =>
  JSON.stringify({ mcpServers: { a: { command: 'a', env: { TOKEN } } } });
const SOUND = { [PROJECT]: settings({ allow: ['Bash(npm test)'], deny }) };
const COMMITTED = { [LOCAL]: { text: settings({ deny }), tracked: true } };

test.for([
  ['A', 'specific rules and a variable', { ...SOUND, '.mcp.json': mcp('${TOKEN}') }],
  ['AA', 'a deny list in the other file', { ...SOUND, [LOCAL]: '{}' }],
  ['B', 'an install', { [PROJECT]: settings({ allow: ['Bash(pnpm add *)'], deny }) }],
  ['C', 'no deny list', { [PROJECT]: '{}' }],
  ['C', 'a literal in .mcp.json', { ...SOUND, '.mcp.json': mcp('tulip-garden') }],
  ['F', 'a credential in .mcp.json', { ...SOUND, '.mcp.json': mcp('ghp_{{random:36}}') }],
  ['F', 'a credential in .mcp.json alone', { '.mcp.json': mcp('ghp_{{random:36}}') }],
  ['F', 'any sudo', { [PROJECT]: settings({ allow: ['Bash(sudo *)'], deny }) }],
  ['F', 'a committed local file', COMMITTED],
  ['F', 'an invalid file', { [PROJECT]: '{,}' }],
] as const)('%s for %s', async ([grades, , files]) => {
  const { checklists = [] } = await inProject(files, (layout) =>
    jsonReportInProcess(layout, '--checklist'),
  );
  expect(checklists.map(({ grade }) => grade).join('')).toBe(grades);
  expect(checklists.some(({ status }) => status === 'BLOCKED')).toBe(grades === 'F');
});

test('an allow rule that the other file overrules does not count', async () => {
  const rules = ['Bash(rm *)'];
  const files = { [PROJECT]: settings({ deny: rules }), [LOCAL]: settings({ allow: rules }) };
  const { findings } = await inProject(files, (layout) => jsonReportInProcess(layout));
  expect(findings.map(({ rule }) => rule)).not.toContain('settings-allow-unrestricted');
});

test('tracking does not apply without git, or outside a repository', async () => {
  await inProject(COMMITTED, async (layout) => {
    const withoutGit = spawnSync(process.execPath, [claireBin(), 'audit', '--checklist'], {
      cwd: layout.root,
      env: { PATH: layout.home, HOME: layout.home },
      encoding: 'utf8',
    });
    rmSync(join(layout.root, '.git'), { recursive: true });
    for (const { status, stdout } of [
      withoutGit,
      await claireInProcess(layout, 'audit', '--checklist'),
    ]) {
      expect(stdout).toMatch(/n\/a +settings-local-committed/);
      expect(status).toBe(0);
    }
  });
});
