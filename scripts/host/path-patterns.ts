// The `paths` field of a rule or a skill: split at commas, braces expanded, then read as .gitignore.
import ignore from 'ignore';
import { LimitExceeded } from '../syntax/limits.ts';
import { itemsOf, type DataNode, type StringNode } from '../syntax/tree.ts';

const MAX_EXPANSIONS = 1000;
/** Groups of one choice never reach that number, and each costs a copy of the pattern. */
const MAX_COPIED = 20_000_000;
const INNERMOST_GROUP = /\{([^{}]+)\}/;

/** The strings of a `paths` value, from lists at any depth. Other values are passed over. */
export function patternNodes(value: DataNode | undefined): StringNode[] {
  return value?.type === 'string' ? [value] : itemsOf(value).flatMap(patternNodes);
}

/** The patterns in one string, which commas outside braces separate. */
export function splitPatterns(text: string): string[] {
  const parts: string[] = [];
  let depth = 0;
  let start = 0;
  for (const { index, 0: mark } of text.matchAll(/[{},]/g)) {
    if (mark !== ',') depth += mark === '{' ? 1 : -1;
    else if (depth === 0) {
      parts.push(text.slice(start, index));
      start = index + 1;
    }
  }
  return [...parts, text.slice(start)].map((part) => part.trim()).filter(Boolean);
}

/** A pattern with too many alternatives stays as it is, and its braces are then plain text. */
export function expandBraces(pattern: string): string[] {
  const expanded = new Set([pattern]);
  let copied = 0;
  // A set is iterated in insertion order, additions included, so it serves as the work list.
  for (const current of expanded) {
    const group = INNERMOST_GROUP.exec(current);
    if (!group) continue;
    copied += current.length;
    if (copied > MAX_COPIED)
      throw new LimitExceeded('a path pattern has too many braces to expand');
    expanded.delete(current);
    const [before, after] = [
      current.slice(0, group.index),
      current.slice(group.index + group[0].length),
    ];
    for (const choice of group[1]?.split(',') ?? []) expanded.add(before + choice.trim() + after);
    if (expanded.size > MAX_EXPANSIONS) return [pattern];
  }
  return [...expanded];
}

/** The patterns that Claude Code ends up with. With none, the file loads in every session. */
export function scopeOf(value: DataNode | undefined): string[] {
  const patterns = patternNodes(value).flatMap((node) => effectivePatterns(node.value));
  return patterns.every((pattern) => pattern === '**') ? [] : patterns;
}

/** A final `/**` is dropped, so that such a pattern names the folder itself. */
export function effectivePatterns(text: string): string[] {
  return splitPatterns(text)
    .flatMap(expandBraces)
    .map((pattern) => pattern.replace(/\/\*\*$/, ''))
    .filter(Boolean);
}

/** `path` counts from the project's root and is written with `/`. */
export function isInScope(scope: readonly string[], path: string): boolean {
  return scopeMatcher(scope)(path);
}

/** Like `isInScope`, for many paths. */
export function scopeMatcher(scope: readonly string[]): (path: string) => boolean {
  const patterns = ignore().add(scope);
  return (path) => ignore.isPathValid(path) && patterns.ignores(path);
}
