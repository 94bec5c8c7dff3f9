// Whether the patterns in `paths` still find anything in the project.
import { join } from 'node:path';
import { effectivePatterns, patternNodes, scopeMatcher } from '../../../host/path-patterns.ts';
import type { StringNode } from '../../../syntax/tree.ts';
import type { Setup } from '../../../workspace/discovery/setup.ts';
import type { DiskEntry } from '../../../workspace/disk.ts';
import { isGitIgnored } from '../../../workspace/git/gitignore.ts';
import { findAbsentSubmodule } from '../../../workspace/git/submodules.ts';
import { memoize } from '../../../workspace/memoize.ts';
import { portablePath } from '../../../workspace/paths.ts';
import { roleByPath } from '../../../workspace/roles/by-path.ts';
import { diagnose } from '../memory/pattern-diagnosis.ts';
import { scopedFiles, type Scoped } from '../memory/scopes.ts';

interface StaleScope extends Scoped {
  /** The patterns that name a place in the project and match nothing. */
  stale: StringNode[];
  /** Whether the other patterns match nothing either. */
  isDead: boolean;
}

const WILDCARD = /[*?[\\{]/;
const NEVER_ENTERED = /^(\.git|node_modules)$/;
/** Other rules tell what is wrong with a name in brackets, and with "**" joined to a name. */
const MISWRITTEN = /(?<!\\)\[|\*\*\./;

export const staleScopes = memoize((setup: Setup): StaleScope[] => {
  if (setup.kind !== 'project') return [];
  return scopedFiles(setup).flatMap((scoped) => {
    const nodes = patternNodes(scoped.paths.value).filter(({ value }) => !value.startsWith('!'));
    const isIdle = ({ value }: StringNode): boolean =>
      !diagnose(value) && !MISWRITTEN.test(value) && !isWorkingPattern(setup, value);
    const stale = nodes.filter((node) => namesPlace(node.value) && isIdle(node));
    if (stale.length === 0 || !hasCode(setup)) return [];
    return {
      ...scoped,
      stale,
      isDead: nodes.every((node) => stale.includes(node) || isIdle(node)),
    };
  });
});

/** Whether a pattern is well formed and, unless it is an exclusion, finds a file in the project. */
export function isWorkingPattern(setup: Setup, text: string): boolean {
  if (diagnose(text) || MISWRITTEN.test(text)) return false;
  if (setup.kind !== 'project' || text.startsWith('!')) return true;
  return effectivePatterns(text).some((pattern) => mayMatch(setup, pattern));
}

/** "*.go" or "Dockerfile" waits for a kind of file, which a project may well lack. */
function namesPlace(text: string): boolean {
  return /^\/?[^*?/]+\//.test(text);
}

/** A template, or a project that is yet to be written, has nothing to drift from. */
const hasCode = memoize((setup: Setup) =>
  someEntry(setup, setup.root, [], ({ path, kind }) => {
    const name = portablePath(setup.root, path);
    return kind === 'file' && !name.startsWith('.') && roleByPath(name) === 'source';
  }),
);

function mayMatch(setup: Setup, pattern: string): boolean {
  const { disk, root } = setup;
  // Build output and personal files are absent from a fresh clone.
  const sample = join(root, pattern.replace(/\*+/g, 'x'));
  if (isGitIgnored(disk, sample) || isGitIgnored(disk, join(sample, 'x'))) return true;
  if (findAbsentSubmodule(disk, sample)) return true;
  const steps = fixedSteps(pattern);
  const matches = scopeMatcher([pattern]);
  return someEntry(setup, root, steps, (entry) => {
    const name = portablePath(root, entry.path);
    if (matches(entry.kind === 'folder' ? `${name}/` : name)) return true;
    return name.split('/').length <= steps.length && isOpaque(setup, entry);
  });
}

/** The names with which every match starts. A pattern without a slash matches at any depth. */
function fixedSteps(pattern: string): string[] {
  if (!pattern.slice(0, -1).includes('/')) return [];
  const steps = pattern.toLowerCase().split('/').filter(Boolean);
  const firstWild = steps.findIndex((step) => WILDCARD.test(step));
  return firstWild === -1 ? steps : steps.slice(0, firstWild);
}

/** A link, or the empty folder of a submodule, may hold anything. */
function isOpaque({ disk }: Setup, { path, kind, isLink }: DiskEntry): boolean {
  return isLink || (kind === 'folder' && disk.list(path).length === 0);
}

/** Searches below `folder` along `steps`, and everywhere once they are used up. */
function someEntry(
  setup: Setup,
  folder: string,
  [step, ...rest]: string[],
  test: (entry: DiskEntry) => boolean,
): boolean {
  const { disk } = setup;
  const entries = disk.list(folder).filter(({ name }) => !step || name.toLowerCase() === step);
  const canEnter = ({ name, path, kind, isLink }: DiskEntry): boolean =>
    kind === 'folder' && !isLink && !NEVER_ENTERED.test(name) && !isGitIgnored(disk, path);
  return (
    entries.some(test) ||
    entries.some((entry) => canEnter(entry) && someEntry(setup, entry.path, rest, test))
  );
}
