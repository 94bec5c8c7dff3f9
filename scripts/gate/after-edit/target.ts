// Which steps a written file calls for, and where they run.
import { dirname, join, relative } from 'node:path';
import type { AfterEditStep, Settings } from '../../workspace/config/settings.ts';
import { realPath } from '../../workspace/disk.ts';
import { repositoryRoot } from '../../workspace/git/repository.ts';
import { pathMatcher } from '../../workspace/path-patterns.ts';
import { isWithin } from '../../workspace/paths.ts';

export interface Target {
  root: string;
  /** The root, or its counterpart in the worktree that holds the file. */
  folder: string;
  file: string;
  steps: AfterEditStep[];
}

/** Undefined when no step is for this file. */
export function targetOf(written: string, { root, afterEdit }: Settings): Target | undefined {
  const folder = worktreeFolder(root, written) ?? root;
  const file = pathUnder(folder, written);
  if (file === undefined) return undefined;
  const steps = afterEdit.filter(({ when }) => !when || pathMatcher(folder, when)(file));
  return steps.length > 0 ? { root, folder, file, steps } : undefined;
}

/** Claude Code checks out a subagent's copy of the repository under `.claude/worktrees`. */
function worktreeFolder(root: string, file: string): string | undefined {
  const top = repositoryRoot(root);
  const checkout = repositoryRoot(dirname(file));
  if (!top || !checkout || !isWithin(join(top, '.claude', 'worktrees'), checkout)) return undefined;
  return join(checkout, relative(top, root));
}

/** A link may lead out of the folder, or into it. */
function pathUnder(folder: string, path: string): string | undefined {
  const realFolder = realPath(folder) ?? folder;
  const real = realPath(path) ?? path;
  return isWithin(realFolder, real) ? join(folder, relative(realFolder, real)) : undefined;
}
