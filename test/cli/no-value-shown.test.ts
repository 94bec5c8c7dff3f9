// Plants credentials in every kind of file, beside faults that get the line quoted, and runs every
// sub-command that can quote one. A new sub-command that reads configuration belongs in RUNS.
import { expect, test, vi } from 'vitest';
import { FORMATS } from '../../scripts/audit/reporters/index.ts';
import { findSecrets } from '../../scripts/secrets/scan.ts';
import * as tracking from '../../scripts/workspace/git/tracking.ts';
import { samplesIn } from '../secrets/samples.ts';
import { inProject } from '../support/cli.ts';
import { claireInProcess } from '../support/in-process.ts';
import { invented } from '../support/invented.ts';
import type { Layout } from '../support/layout.ts';

const SEED = 1;
const FRAGMENT = 8;

const SAMPLES = samplesIn('credentials', SEED).filter(
  ({ text }) => !text.includes('\n') && findSecrets(text).length > 0,
);
/** The only one that stands in a command which is run. */
const ECHOED = invented(32);

/** Each call takes the next samples, so that the files hold all of them between them. */
let taken = 0;
function next(count = 1): string[] {
  return Array.from({ length: count }, () => SAMPLES[(taken++ * 7) % SAMPLES.length]?.text ?? '');
}

const one = () => next().join('');
const json = (value: unknown, indent = 2) => JSON.stringify(value, undefined, indent);
const prose = () =>
  next(6)
    .map((text) => `See @gone.md and [this](gone.md), !\`${text}\`\n`)
    .join('');
const component = () =>
  `---\nname: a\ndescription: ${json(one())}\nmodel: ${json(one())}\ntools: ${one()}\n---\n${prose()}`;
const hooks = () => ({
  PreToolUse: next(6).map((command) => ({
    matcher: 'bash',
    hooks: [{ type: 'command', command }],
  })),
  PostToolUse: next(6).map((command) => ({ hooks: [{ type: 'command', command, timeout: '5' }] })),
});
const settings = () => ({
  modle: one(),
  permissions: { allow: next(8).map((text) => `bash(${text})`), deny: next(2) },
  hooks: hooks(),
});
const servers = () => ({
  mcpServers: { a: { command: one(), args: one() }, b: { type: 'htp', url: one() } },
});
const check = (run: string, at: number) => `    - ${json({ name: `c${at}`, run }, 0)}\n`;
const echo = { type: 'command', command: `echo API_KEY=${ECHOED}; echo ${ECHOED} >&2; exit 2` };

const FAULTY = {
  'package.json': json({ scripts: { test: `API_KEY=${ECHOED} vitest run` } }),
  'CLAUDE.md': `@docs/more.md\n${prose()}`,
  'docs/more.md': prose(),
  '.claude/rules/a.md': `---\nglobs: ${json(one())}\n---\n${prose()}`,
  '.claude/skills/a/SKILL.md': component(),
  '.claude/skills/a/references/api.md': prose(),
  '.claude/agents/a.md': component(),
  '.claude/commands/a.md': component(),
  '.claude/output-styles/a.md': component(),
  '.claude/hooks/a.sh': next(4).join('\n'),
  '.claude/settings.json': json(settings(), 0),
  '.claude/settings.local.json': json({ ...settings(), hooks: { Stop: [{ hooks: [echo] }] } }),
  '.claude/claire.yaml': `gate:\n  checks:\n${next(8).map(check).join('')}`,
  '.mcp.json': json(servers()),
  'plugins/a/.claude-plugin/plugin.json': json({ name: 'a', author: one(), hooks: hooks() }),
  '~/.claude/settings.json': json(settings()),
  '~/.claude.json': json(servers(), 0),
};

const BROKEN = {
  ...FAULTY,
  '.claude/settings.json': json(settings(), 0).slice(0, -2),
  '.claude/settings.local.json': `{ "env": ${one()} }`,
  '.claude/claire.yaml': `gate:\n\t- [${one()}\n`,
  '.claude/agents/a.md': `---\nname: [${one()}\n`,
  '.mcp.json': json(servers()).replace(',', ''),
  '~/.claude.json': json(servers(), 0).slice(0, -3),
  // Sound, so that a recipe can be added and removed, and on one line, which the diff must quote.
  '~/.claude/settings.json': json(settings(), 0),
};

const inBothFormats = (run: string) => [run, `${run} --format json`];

const RUNS = [
  ...FORMATS.flatMap((format) => [
    `secrets scan --user --format ${format}`,
    `audit --user --checklist --suggestions --format ${format}`,
  ]),
  'audit --diff --fix-unsafe',
  ...[
    'secrets extract',
    'status',
    'trust',
    'init --settings standard',
    'hooks list',
    'hooks add stage-edits',
    'hooks try PreToolUse --tool Bash --dry-run',
    'hooks try PostToolUse --tool Bash --dry-run',
    'hooks try Stop',
  ].flatMap(inBothFormats),
  // These come last because they write: a recipe must be there before its removal has a diff.
  ...['project', 'user'].flatMap((scope) => [
    `hooks add stage-edits --scope ${scope} --yes`,
    ...inBothFormats(`hooks remove stage-edits --scope ${scope}`),
    `hooks remove stage-edits --scope ${scope} --yes`,
  ]),
];

/** A value's start may be a vendor's prefix, which is no secret. */
const FRAGMENTS = [...SAMPLES, { template: 'echoed', value: ECHOED }].flatMap(
  ({ template, value }) =>
    [value.slice(-FRAGMENT), value.slice(-2 * FRAGMENT).slice(0, FRAGMENT)].map((fragment) => ({
      template,
      fragment,
    })),
);

async function runAll(layout: Layout) {
  const outputs = [];
  for (const run of RUNS)
    outputs.push({ run, ...(await claireInProcess(layout, ...run.split(' '))) });
  return outputs;
}

test.for([
  ['faulty', FAULTY],
  ['broken', BROKEN],
] as const)('no sub-command shows a value from %s files', async ([, files]) => {
  // Git tracks nothing in these projects, and asking it about each file in each run is slow.
  vi.spyOn(tracking, 'trackingOf').mockReturnValue('untracked');
  vi.spyOn(tracking, 'pastTrackingOf').mockReturnValue('untracked');
  const outputs = await inProject(files, runAll);
  const shown = outputs.flatMap(({ run, stdout, stderr }) =>
    FRAGMENTS.filter(({ fragment }) => (stdout + stderr).includes(fragment)).map(
      ({ template }) => `${run}: ${template}`,
    ),
  );
  expect([...new Set(shown)]).toEqual([]);
  expect(outputs[0]?.stdout).toContain('*'.repeat(FRAGMENT));
  expect(outputs.filter(({ stderr }) => /has no flag|is no command/.test(stderr))).toEqual([]);
  const removals = outputs.filter(({ run }) => run.startsWith('hooks remove'));
  expect(removals.map(({ stdout }) => stdout).join('')).toContain('*'.repeat(FRAGMENT));
});
