import { readdirSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { runProbe } from '../support/claude.ts';
import { inProject } from '../support/cli.ts';
import type { Layout } from '../support/layout.ts';
import { hooksJson, replayIn } from '../support/replay.ts';

const marking = (name: string) => hooksJson('SessionStart', [`touch ${name}.ran`]);

const FILES = {
  '.claude/settings.json': marking('top-shared'),
  '.claude/settings.local.json': marking('top-local'),
  'pkg/.claude/settings.json': marking('own-shared'),
  'pkg/.claude/settings.local.json': marking('own-local'),
};

test('from a subfolder, hooks try runs the hooks that Claude Code runs', async () => {
  const marksAfter = (run: (layout: Layout) => Promise<unknown>) =>
    inProject(FILES, async (layout) => {
      const project = join(layout.project, 'pkg');
      await run({ ...layout, project, root: project });
      return readdirSync(project).filter((name) => name.endsWith('.ran'));
    });
  const real = await marksAfter((layout) => runProbe({}, layout));
  expect(real).toContain('top-local.ran');
  expect(await marksAfter((layout) => replayIn(layout, { event: 'SessionStart' }))).toEqual(real);
});
