import { expect, test } from 'vitest';
import { FORMATS } from '../../scripts/audit/reporters/index.ts';
import { claire, inProject } from '../support/cli.ts';
import { invented } from '../support/invented.ts';

const VALUES = [invented(36), invented(24), invented(20), 'tulip-garden'] as const;
const [token, key, password, weak] = VALUES;

/** Each value shares its line with a fault of another kind, which quotes it or has a fix. */
const LEAKY = {
  '.claude/settings.json': `{
  "env": { "API_KEY": "${key}" }, "modle": "opus",
  "permissions": {
    "allow": [
      "bash(GH_TOKEN=ghp_${token} gh pr list)",
      "Bash(echo ${'long '.repeat(10)}ghp_${token}",
      "Bash(psql postgres://app:${password}@db.acme.io/shop)"
    ],
    "deny": ["Bash(psql *)"]
  }
}
`,
  '.mcp.json': `{ "mcpServers": { "a": { "command": "a --password=${weak}" } }, }\n`,
  '.claude/skills/ship/SKILL.md': `---\nname: ship\ndescription: Ships with "token ghp_${token}".\nmodel: ghp_${token}\n---\nShip.\n`,
};

const RUNS = [
  ...FORMATS.map((format) => ['--format', format, '--checklist', '--suggestions']),
  ['--suggestions'],
  ['--diff', '--fix-unsafe'],
  ['--fix-unsafe', '--format', 'json'],
];

test.for(RUNS.map((flags) => [flags] as const))(
  'no part of a value is shown with %j',
  async ([flags]) => {
    const { stdout, stderr } = await inProject(LEAKY, (layout) =>
      claire(layout, 'audit', ...flags),
    );
    expect(stdout).toContain('settings.json');
    const output = (stdout + stderr).toLowerCase();
    for (const value of VALUES) {
      expect(output).not.toContain(value.slice(0, 6).toLowerCase());
      expect(output).not.toContain(value.slice(-6).toLowerCase());
    }
  },
);

test('carets stand under the masked value, and a proposed line is masked too', async () => {
  const { stdout } = await inProject(LEAKY, (layout) => claire(layout, 'audit'));
  const lead = '  "env": { "API_KEY": "';
  const [stars, carets] = ['*', '^'].map((mark) => mark.repeat(key.length));
  expect(stdout).toContain(
    `2 | ${lead}${stars}" }, "modle": "opus",\n    | ${' '.repeat(lead.length)}${carets}\n`,
  );
  expect(stdout).toContain(`writes: ${lead.trim()}${stars}" }, "model"`);
});
