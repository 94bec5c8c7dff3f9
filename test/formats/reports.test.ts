// Scripts read the JSON reports. A report may gain a field, but never lose one or change its type.
import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { parse } from 'yaml';
import { COMMANDS } from '../../scripts/cli/commands/index.ts';
import { inProject } from '../support/cli.ts';
import { commitAll, git } from '../support/git.ts';
import { claireInProcess } from '../support/in-process.ts';
import { AGENT, SKILL } from '../support/samples.ts';
import { fieldsOf } from './fields.ts';

/** In the order in which they run, on one project. */
const SAMPLES = parse(
  readFileSync(join(import.meta.dirname, 'samples', 'reports-v1.yaml'), 'utf8'),
) as { run: string; report: object }[];

/** These need Claude Code or the network. */
const UNSAMPLED = ['fetch-docs', 'probe'];

const FILES = {
  'package.json': '{ "scripts": { "test": "node --test" }, "dependencies": { "express": "5" } }',
  'README.md': '# Shop\n\nSee [the guide](guide.md) and `src/cart.js`.\n',
  'CLAUDE.md': '# Shop\n\nWrite clean code.\n\n## Carts\n\nKeep totals in cents.\n',
  'src/cart.js': "import 'express';\nexport const total = () => 0;\n",
  'lint.log': 'src/cart.js:2:14: error: total is unused [no-unused-vars]\n',
  'verdict.yaml':
    'verdict: REVISE\nsummary: No sum.\nfindings: [{ file: gone.js, severity: blocking, message: No. }]\n',
  '.mcp.json':
    '{ "mcpServers": { "a": { "command": "a", "env": { "TOKEN": "ghp_{{random:36}}" } } } }',
  '.claude/agents/scout.md': AGENT,
  '.claude/skills/notes/SKILL.md': SKILL,
  '.claude/claire.yaml': 'gate: { checks: [{ run: npm test }], obligations: { tests: true } }\n',
  '.claude/settings.json':
    '{ "hooks": { "Stop": [{ "hooks": [{ "type": "command", "command": "echo done" }] }] } }',
};

test('each sub-command has a sample', () => {
  const missing = [...COMMANDS.keys()].filter(
    (name) => !SAMPLES.some(({ run }) => `${run} `.startsWith(`${name} `)),
  );
  expect(missing.sort()).toEqual(UNSAMPLED);
});

test('each report keeps the fields of version 1', () =>
  inProject(FILES, async (layout) => {
    commitAll(layout.project);
    writeFileSync(join(layout.project, 'src/cart.js'), 'export const total = () => 1;\n');
    git(layout.project, 'add', 'src');
    for (const { run, report } of SAMPLES) {
      const args = [...run.split(' '), '--format', 'json'];
      const { stdout, stderr } = await claireInProcess(layout, ...args);
      expect(stdout, `${run}: ${stderr}`).toContain('"version": 1');
      const present = fieldsOf(JSON.parse(stdout));
      const lost = fieldsOf(report).filter((field) => !present.includes(field));
      expect.soft(lost, run).toEqual([]);
    }
  }));
