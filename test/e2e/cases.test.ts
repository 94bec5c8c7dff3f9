// Proves each case's label in the real Claude Code.
import { isDeepStrictEqual } from 'node:util';
import { test } from 'vitest';
import { filesAsWritten, filesRepaired, loadCases } from '../../scripts/dev/cases.ts';
import { fixLayout } from '../support/audit.ts';
import { missingSigns } from '../support/claude.ts';
import { withLayout } from '../support/layout.ts';
import { snapshot } from '../support/snapshot.ts';

for (const testCase of loadCases()) {
  const { rule, title, root, probe, repair } = testCase;
  if (!probe) continue;

  test.concurrent(`${rule}: ${title}`, async ({ expect }) => {
    const working = await withLayout(filesRepaired(testCase), root, async (layout) => {
      const files = snapshot(layout.root);
      expect(await missingSigns(probe, layout), 'the working set-up').toEqual([]);
      return files;
    });
    await withLayout(filesRepaired(testCase), root, async (layout) => {
      if (fixLayout(layout).length === 0) return;
      expect(await missingSigns(probe, layout), 'the working set-up, after fixes').toEqual([]);
    });
    if (!repair) return;

    await withLayout(filesAsWritten(testCase), root, async (layout) => {
      expect(await missingSigns(probe, layout), 'the broken set-up').not.toEqual([]);
    });
    await withLayout(filesAsWritten(testCase), root, async (layout) => {
      // A fix that gives the repaired twin is proven already.
      if (!fixLayout(layout).includes(rule) || isDeepStrictEqual(snapshot(layout.root), working))
        return;
      expect(await missingSigns(probe, layout), 'the fixed set-up').toEqual([]);
    });
  });
}
