// Stages a release: the project with freshly built bundles, so that no test runs a stale dist/.
import { cpSync, mkdirSync, mkdtempSync, realpathSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join, relative } from 'node:path';
import type { TestProject } from 'vitest/node';
import { buildBundles } from '../../scripts/dev/bundles.ts';
import { PROJECT_ROOT } from '../../scripts/dev/project-root.ts';

declare module 'vitest' {
  interface ProvidedContext {
    release: string;
  }
}

export default function stageRelease(project: TestProject) {
  const release = realpathSync(mkdtempSync(join(tmpdir(), 'claire-release-')));
  cpSync(PROJECT_ROOT, release, {
    recursive: true,
    filter: (path) => !['.git', 'dist', 'node_modules'].includes(relative(PROJECT_ROOT, path)),
  });
  mkdirSync(join(release, 'dist'));
  for (const [path, text] of buildBundles()) writeFileSync(join(release, path), text);
  project.provide('release', release);
  return () => rmSync(release, { recursive: true, force: true });
}
