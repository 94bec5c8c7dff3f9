import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { inProject } from '../support/cli.ts';
import { claireInProcess, jsonReportInProcess } from '../support/in-process.ts';
import { BROKEN_SETTINGS } from '../support/samples.ts';

const SETTINGS = '.claude/settings.json';
const OTHER = 'web/.claude/settings.json';

test('accepted findings stay accepted when lines move, and new ones fail', () =>
  inProject({ [SETTINGS]: BROKEN_SETTINGS, [OTHER]: '{}' }, async (layout) => {
    expect((await claireInProcess(layout, 'audit', '--update-baseline')).status).toBe(0);
    writeFileSync(join(layout.root, SETTINGS), `\n\n${BROKEN_SETTINGS.replace('  ', '\t')}`);
    expect((await claireInProcess(layout, 'audit', '--baseline', '--strict')).status).toBe(0);

    writeFileSync(join(layout.root, OTHER), BROKEN_SETTINGS);
    expect((await claireInProcess(layout, 'audit', '--baseline')).status).toBe(1);
    expect(
      (await jsonReportInProcess(layout, '--baseline')).findings.map(({ file }) => file),
    ).not.toContain(SETTINGS);
  }));

test('updating for one folder keeps the entries of the others', () =>
  inProject({ [SETTINGS]: BROKEN_SETTINGS, [OTHER]: BROKEN_SETTINGS }, async (layout) => {
    await claireInProcess(layout, 'audit', '--update-baseline');
    await claireInProcess(layout, 'audit', 'web', '--update-baseline');
    expect((await claireInProcess(layout, 'audit', '--baseline')).status).toBe(0);
  }));

test('a baseline of format 1 is read', () => {
  const accepted = [{ file: `../${SETTINGS}`, rule: 'json-syntax', fingerprint: 'd03502c43d74' }];
  const files = {
    [SETTINGS]: BROKEN_SETTINGS,
    'ci/old.json': JSON.stringify({ version: 1, accepted }),
  };
  return inProject(files, async (layout) => {
    expect((await claireInProcess(layout, 'audit', '--baseline', 'ci/old.json')).status).toBe(0);
  });
});

test.for([
  ['{ "name": "shop" }', 'is not a baseline'],
  ['{ "version": 2, "accepted": [] }', 'written by a later claire'],
] as const)('%s is neither used nor overwritten', ([text, cause]) =>
  inProject({ [SETTINGS]: BROKEN_SETTINGS, 'b.json': text }, async (layout) => {
    for (const more of [[], ['--update-baseline']]) {
      const { status, stderr } = await claireInProcess(
        layout,
        'audit',
        '--baseline',
        'b.json',
        ...more,
      );
      expect(stderr).toContain(cause);
      expect(status).toBe(2);
    }
    expect(readFileSync(join(layout.root, 'b.json'), 'utf8')).toBe(text);
  }),
);

test('a missing baseline is not taken for an empty one', () =>
  inProject({ [SETTINGS]: '{}' }, async (layout) => {
    expect((await claireInProcess(layout, 'audit', '--baseline')).stderr).toContain(
      'Add --update-baseline',
    );
  }));

test("a subfolder uses the repository's baseline, and a folder is not taken for one", () =>
  inProject({ [OTHER]: BROKEN_SETTINGS }, async (layout) => {
    await claireInProcess(layout, 'audit', '--update-baseline');
    expect(
      (await claireInProcess({ ...layout, root: join(layout.root, 'web') }, 'audit', '--baseline'))
        .status,
    ).toBe(0);
    expect((await claireInProcess(layout, 'audit', '--baseline', 'web')).stderr).toContain(
      'name it before the flag',
    );
  }));
