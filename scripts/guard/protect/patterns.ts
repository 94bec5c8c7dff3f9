// Which paths the `protect` patterns cover.
import { existsSync } from 'node:fs';
import { join, parse, resolve, sep } from 'node:path';
import { realPath } from '../../workspace/disk.ts';
import { pathMatcher } from '../../workspace/path-patterns.ts';
import { isWithin } from '../../workspace/paths.ts';
import type { Place } from '../policy.ts';

export type PathTest = (path: string) => boolean;

/** The checkouts that Claude Code makes. A file in one counts as its twin in the main checkout. */
const WORKTREE = /[/\\]\.claude[/\\]worktrees[/\\][^/\\]+(?=[/\\]|$)/g;
const FROM_HOME = /^(!?)~(?=[/\\])/;
const FROM_TOP = /^(!?)([a-z]:(?=[/\\])|(?=\/))/i;

export function protectionOf(lists: string[][], place: Place): PathTest {
  const tests = lists.flatMap((patterns) => testsOf(patterns, place));
  return (path) => tests.some((test) => test(inMainCheckout(path)));
}

function inMainCheckout(path: string): string {
  return path.replace(WORKTREE, '');
}

function testsOf(patterns: string[], { root, home }: Place): PathTest[] {
  const fromRoot = patterns.filter((pattern) => !FROM_HOME.test(pattern));
  const fromHome = patterns.filter((pattern) => FROM_HOME.test(pattern));
  return [
    ...testsFrom(root, fromRoot),
    ...testsFrom(
      home,
      fromHome.map((pattern) => pattern.replace(FROM_HOME, '$1')),
    ),
    ...absoluteTests(
      patterns.filter((pattern) => isAbsolute(pattern, root)),
      root,
    ),
  ];
}

/**
 * As in a .gitignore, `/lib` is always read from the project's root. It is read from the top of the
 * disk too, unless the project has such a path or would itself be covered whole, as by `/tmp`.
 */
function isAbsolute(pattern: string, root: string): boolean {
  if (!FROM_TOP.test(pattern)) return false;
  const fixed = fixedPart(pattern.replace(/^!/, ''));
  const isShort = fixed.split(/[/\\]/).filter(Boolean).length <= 1;
  return !existsSync(join(root, fixed)) && !(isShort && isWithin(resolve(root, fixed), root));
}

/** The names before the first that has a wildcard. */
function fixedPart(pattern: string): string {
  return pattern.replace(/(?<![^/\\])[^/\\]*[*?[].*/, '');
}

function absoluteTests(patterns: string[], root: string): PathTest[] {
  const driveOf = (pattern: string): string => FROM_TOP.exec(pattern)?.[2]?.toUpperCase() ?? '';
  return [...new Set(patterns.map(driveOf))].flatMap((drive) =>
    testsFrom(
      drive ? drive + sep : parse(root).root,
      patterns
        .filter((pattern) => driveOf(pattern) === drive)
        .map((pattern) => pattern.replace(FROM_TOP, '$1')),
    ),
  );
}

function testsFrom(base: string, patterns: string[]): PathTest[] {
  if (patterns.length === 0) return [];
  const matches = pathMatcher(inMainCheckout(base), patterns);
  // A pattern may lead through a link, and what lies behind it is then the same file.
  const fixedParts = patterns.map((pattern) => resolve(join(base, fixedPart(pattern))));
  const aliases = [...new Set([base, ...fixedParts])].flatMap((name): PathTest[] => {
    const real = inMainCheckout(realPath(name) ?? name);
    const known = inMainCheckout(name);
    if (real === known) return [];
    return [(path) => isWithin(real, path) && matches(known + path.slice(real.length))];
  });
  return [matches, ...aliases];
}
