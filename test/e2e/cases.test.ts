// Proves each case's label in the real Claude Code.
import { createHash } from 'node:crypto';
import { dirname, relative } from 'node:path';
import { test } from 'vitest';
import {
  filesAsWritten,
  filesRepaired,
  loadCases,
  type Probe,
  type Sign,
} from '../../scripts/dev/cases.ts';
import { fixLayout } from '../support/audit.ts';
import { missingSigns } from '../support/claude.ts';
import { withLayout, type Layout } from '../support/layout.ts';
import { snapshot } from '../support/snapshot.ts';

const runs = new Map<string, Promise<Sign[]>>();

/** Cases share repaired twins, and many fixes give one. The same files and probe are run once. */
function signsMissingIn(layout: Layout, probe: Probe) {
  const base = dirname(layout.project);
  const setUp = JSON.stringify([probe, relative(base, layout.root), snapshot(base)]);
  const key = createHash('sha256').update(setUp).digest('hex');
  const run = runs.get(key) ?? missingSigns(probe, layout);
  runs.set(key, run);
  return run;
}

for (const testCase of loadCases()) {
  const { rule, title, root, probe, repair } = testCase;
  if (!probe) continue;

  test.concurrent(`${rule}: ${title}`, async ({ expect }) => {
    await withLayout(filesRepaired(testCase), root, async (layout) => {
      expect(await signsMissingIn(layout, probe), 'the working set-up').toEqual([]);
    });
    await withLayout(filesRepaired(testCase), root, async (layout) => {
      if (fixLayout(layout).length === 0) return;
      expect(await signsMissingIn(layout, probe), 'the working set-up, after fixes').toEqual([]);
    });
    if (!repair) return;

    await withLayout(filesAsWritten(testCase), root, async (layout) => {
      expect(await signsMissingIn(layout, probe), 'the broken set-up').not.toEqual([]);
    });
    await withLayout(filesAsWritten(testCase), root, async (layout) => {
      if (!fixLayout(layout).includes(rule)) return;
      expect(await signsMissingIn(layout, probe), 'the fixed set-up').toEqual([]);
    });
  });
}
