// A file moved without `git mv` is a deletion and an untracked file, which git does not connect.
import { posix } from 'node:path';
import { structuredPatch } from 'diff';
import { groupBy } from '../../workspace/group-by.ts';
import { numberedLines, type Change } from './change.ts';

/** The share of lines that git, too, asks of a rename. */
const ALIKE = 0.5;
/** Past this many pairs, only files of one name are compared. */
const MAX_PAIRS = 10_000;
const DIFF_OPTIONS = { context: 5, maxEditLength: 2000 };

export function withMovesJoined(
  tracked: readonly Change[],
  untracked: readonly Change[],
): Change[] {
  const deleted = tracked.filter(({ status }) => status === 'deleted');
  const isSmall = deleted.length * untracked.length <= MAX_PAIRS;
  const keyOf = ({ path }: Change): string => (isSmall ? '' : posix.basename(path));
  const candidates = groupBy(deleted.map(withLineSet), ({ change }) => [keyOf(change)]);
  const pairs = untracked.map(withLineSet).flatMap((now) =>
    (candidates.get(keyOf(now.change)) ?? [])
      .map((old) => ({
        old: old.change,
        now: now.change,
        likeness: likenessOf(old.lines, now.lines),
      }))
      .filter(({ likeness }) => likeness >= ALIKE),
  );

  const changes = new Set([...tracked, ...untracked]);
  for (const { old, now } of pairs.sort((a, b) => b.likeness - a.likeness)) {
    const move = changes.has(old) && changes.has(now) ? moveOf(old, now) : undefined;
    if (!move) continue;
    changes.delete(old);
    changes.delete(now);
    changes.add(move);
  }
  return [...changes];
}

function withLineSet(change: Change): { change: Change; lines: Set<string> } {
  return { change, lines: new Set(change.diff.map(({ text }) => text.trim()).filter(Boolean)) };
}

function likenessOf(a: Set<string>, b: Set<string>): number {
  return [...a].filter((line) => b.has(line)).length / Math.max(a.size, b.size, 1);
}

function moveOf(old: Change, now: Change): Change | undefined {
  // After `git rm --cached`, the file has left the repository and stayed where it was.
  if (old.path === now.path) return old;
  const textOf = ({ diff }: Change): string => diff.map(({ text }) => `${text}\n`).join('');
  const patch = structuredPatch('', '', textOf(old), textOf(now), '', '', DIFF_OPTIONS);
  return (
    patch && { path: now.path, status: 'renamed', from: old.path, diff: numberedLines(patch.hunks) }
  );
}
