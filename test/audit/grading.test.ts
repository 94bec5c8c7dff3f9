import { expect, test } from 'vitest';
import type { Case } from '../../scripts/dev/cases.ts';
import { auditLayout } from '../support/audit.ts';
import { inProject } from '../support/cli.ts';
import { BROKEN_SETTINGS } from '../support/samples.ts';

const graded = (files: Case['files']) =>
  inProject(files, (layout) => auditLayout(layout).map(({ at, severity }) => `${at} ${severity}`));

const TWO_FAULTS = {
  '.claude/settings.json': BROKEN_SETTINGS,
  'web/.claude/settings.json': '{\n  "model": "opus",\n}',
};

test.for([
  ['rules: { json-syntax: off }', []],
  [
    'rules: { json-syntax: warning }',
    ['.claude/settings.json:2 warning', 'web/.claude/settings.json:2 warning'],
  ],
  ['ignore: ["web/**"]', ['.claude/settings.json:2 error']],
  ['ignore: [".\\\\web\\\\.claude"]', ['.claude/settings.json:2 error']],
  [
    'overrides: [{ files: [web], rules: { json-syntax: warning } }]',
    ['.claude/settings.json:2 error', 'web/.claude/settings.json:2 warning'],
  ],
  [
    'overrides: [{ files: ["*.json"], containing: sonnet, rules: { json-syntax: off } }]',
    ['web/.claude/settings.json:2 error'],
  ],
] as const)('%s', async ([setting, expected]) => {
  expect(await graded({ ...TWO_FAULTS, '.claude/claire.yaml': `audit:\n  ${setting}\n` })).toEqual(
    expected,
  );
});

test("a nearer claire.yaml is laid over the user's", async () => {
  expect(
    await graded({
      ...TWO_FAULTS,
      '~/.claude/claire.yaml': 'audit: { rules: { json-syntax: off } }',
      'web/.claude/claire.yaml': 'audit: { rules: { json-syntax: warning } }',
    }),
  ).toEqual(['web/.claude/settings.json:2 warning']);
});

test('a comment silences the named rule on its own line or the next', async () => {
  const config = [
    'audit:',
    '  a: 1 # claire-ignore config-invalid',
    '  b: 1',
    '  # claire-ignore json-syntax, config-invalid -- kept for later',
    '  c: 1',
    '  d: 1 # claire-ignore json-syntax',
  ].join('\n');
  expect(await graded({ '.claude/claire.yaml': config })).toEqual([
    '.claude/claire.yaml:3 warning',
    '.claude/claire.yaml:6 warning',
  ]);
});
