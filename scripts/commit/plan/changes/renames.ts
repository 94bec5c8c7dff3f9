// Git sees a rename only in the index. This finds one among any deleted and added files.
import { posix } from 'node:path';
import { groupBy } from '../../../workspace/group-by.ts';
import { linesOf, type Change } from './change.ts';

/** The share of the larger file that both must have in common, as in git. */
const MIN_SIMILARITY = 0.5;
/** A line that more deleted files have says nothing of which one was moved. */
const MAX_HOLDERS = 50;

type Pair = [deleted: Change, added: Change];

export function pairRenames(changes: Change[]): Change[] {
  const origins = new Map<Change, Change>();
  const taken = new Set<Change>();
  for (const candidates of [identicalPairs, similarPairs]) {
    const deleted = changes.filter((change) => !change.after && !taken.has(change));
    const added = changes.filter((change) => !change.before && !origins.has(change));
    if (deleted.length === 0) break;
    for (const [origin, target] of candidates(deleted, added)) {
      if (taken.has(origin) || origins.has(target)) continue;
      taken.add(origin);
      origins.set(target, origin);
    }
  }
  return changes
    .filter((change) => !taken.has(change))
    .map((change) => {
      const origin = origins.get(change);
      return origin ? { ...change, from: origin.path, before: origin.before } : change;
    });
}

/** Files that kept their name come first. Empty files are all alike, and so need it. */
function* identicalPairs(deleted: Change[], added: Change[]): Generator<Pair> {
  const named = ({ path, before, after }: Change): string[] => [
    `${(before ?? after)?.content}/${posix.basename(path)}`,
  ];
  const unnamed = ({ before, after }: Change): string[] => {
    const version = before ?? after;
    return version?.size ? [version.content] : [];
  };
  for (const keysOf of [named, unnamed]) {
    const origins = groupBy(deleted, keysOf);
    for (const [key, targets] of groupBy(added, keysOf)) {
      for (const [index, target] of targets.entries()) {
        const origin = origins.get(key)?.[index];
        if (origin) yield [origin, target];
      }
    }
  }
}

/** The most alike first. */
function similarPairs(deleted: Change[], added: Change[]): Pair[] {
  const earlier = deleted.map((change) => ({ change, lines: new Set(linesOf(change.before)) }));
  const holders = groupBy(earlier, ({ lines }) => [...lines]);
  const scored = added.flatMap((target) => {
    const lines = [...new Set(linesOf(target.after))];
    const candidates = lines
      .map((line) => holders.get(line) ?? [])
      .filter(({ length }) => length <= MAX_HOLDERS);
    return [...new Set(candidates.flat())].map((origin) => {
      const shared = weightOf(lines.filter((line) => origin.lines.has(line)));
      const similarity = shared / Math.max(weightOf(lines), weightOf([...origin.lines]));
      return { origin: origin.change, target, similarity };
    });
  });
  return scored
    .filter(({ similarity }) => similarity >= MIN_SIMILARITY)
    .sort((a, b) => b.similarity - a.similarity)
    .map(({ origin, target }) => [origin, target]);
}

function weightOf(lines: string[]): number {
  return lines.reduce((sum, line) => sum + line.length, 0);
}
