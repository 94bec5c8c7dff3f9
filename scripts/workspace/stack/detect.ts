// Finds the projects of a repository by reading their manifests. Nothing is executed.
import { basename } from 'node:path';
import type { Disk } from '../disk.ts';
import { isGitIgnored } from '../git/gitignore.ts';
import { Folder } from './folder.ts';
import { goStack } from './go.ts';
import { gradleStack, mavenStack } from './jvm.ts';
import { nodeStack } from './node/node.ts';
import { pythonStack } from './python/python.ts';
import { rubyStack } from './ruby.ts';
import { rustStack } from './rust.ts';
import type { Stack } from './stack.ts';

const DETECTORS = [nodeStack, pythonStack, rustStack, goStack, rubyStack, mavenStack, gradleStack];

const MAX_DEPTH = 3;

/** A manifest in such a folder is someone else's, a sample, or the output of a build. */
const NOT_THE_PROJECT =
  /^_*(?:vendor(?:ed)?|third[-_]?party|external|deps|venv|dist|build|out|target|te?mp|archived?|testdata|(?:.*[-_])?(?:fixture|example|sample|template|demo|test)s?)_*$/i;

/** The stacks in `root` and its sub-folders, outermost first. A workspace is no stack of its own. */
export function detectStacks(disk: Disk, root: string): Stack[] {
  const stacks: Stack[] = [];
  let level = [new Folder(disk, root)];
  for (let depth = 0; depth <= MAX_DEPTH; depth++) {
    for (const folder of level) stacks.push(...stacksIn(folder, stacks));
    level = level
      .flatMap((folder) => folder.subfolders())
      .filter(({ path }) => !NOT_THE_PROJECT.test(basename(path)) && !isGitIgnored(disk, path));
  }
  return stacks;
}

function stacksIn(folder: Folder, outer: readonly Stack[]): Stack[] {
  const governors = outer.filter(({ workspaces }) => workspaces.includes(folder.path));
  return DETECTORS.flatMap((detect) => detect(folder) ?? []).filter(
    (stack) => !governors.some(({ language }) => language === stack.language),
  );
}
