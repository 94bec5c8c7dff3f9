// Stages a release: the project with freshly built bundles, so that no test runs a stale dist/.
import { cpSync, mkdtempSync, realpathSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join, relative } from 'node:path';
import type { TestProject } from 'vitest/node';
import { buildBundles } from '../../scripts/dev/bundles.ts';
import { PROJECT_ROOT } from '../../scripts/dev/project-root.ts';
import { writeAtomically } from '../../scripts/workspace/writing/safe-write.ts';

declare module 'vitest' {
  interface ProvidedContext {
    release: string;
  }
}

/** `npm install` leaves a lockfile, which git ignores and no release holds. */
const LEFT_OUT = ['.git', 'dist', 'node_modules', 'package-lock.json'];

export default async function stageRelease(project: TestProject) {
  const release = realpathSync(mkdtempSync(join(tmpdir(), 'claire-release-')));
  cpSync(PROJECT_ROOT, release, {
    recursive: true,
    filter: (path) => !LEFT_OUT.includes(relative(PROJECT_ROOT, path)),
  });
  for (const [path, text] of await buildBundles()) writeAtomically(join(release, path), text);
  project.provide('release', release);
  return () => rmSync(release, { recursive: true, force: true });
}
