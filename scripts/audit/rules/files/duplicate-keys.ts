import { isDeepStrictEqual } from 'node:util';
import { lineNumberAt } from '../../../syntax/span.ts';
import { entryOf, itemsOf, plainValue, type DataNode, type Entry } from '../../../syntax/tree.ts';
import type { SourceFile } from '../../../workspace/disk.ts';
import type { Setup } from '../../../workspace/discovery/setup.ts';
import { memoize } from '../../../workspace/memoize.ts';
import { jsonFiles } from '../../subjects/documents.ts';

interface DuplicateKey {
  file: SourceFile;
  lost: Entry;
  /** Where the key is written again. */
  winnerLine: number;
  /** Whether rules, hooks or other members go with it, rather than one value. */
  losesMembers: boolean;
}

/** JSON has no comments, so people repeat keys such as `//` for them. */
const COMMENT_KEY = /^([/#_$]|comment)/i;

export const duplicateKeys = memoize((setup: Setup): DuplicateKey[] =>
  jsonFiles(setup).flatMap(({ file, root }) => (root ? duplicatesUnder(file, root) : [])),
);

function duplicatesUnder(file: SourceFile, node: DataNode): DuplicateKey[] {
  if (node.type !== 'map') return itemsOf(node).flatMap((item) => duplicatesUnder(file, item));
  const own = node.overridden.flatMap((lost) => {
    const winner = entryOf(node, lost.key);
    if (!winner || COMMENT_KEY.test(lost.key) || holdsAll(winner.value, lost.value)) return [];
    const winnerLine = lineNumberAt(file.text, winner.keySpan.start);
    return [{ file, lost, winnerLine, losesMembers: !('value' in lost.value) }];
  });
  return [...own, ...node.entries.flatMap(({ value }) => duplicatesUnder(file, value))];
}

function holdsAll(winner: DataNode, lost: DataNode): boolean {
  const isSame = (a: DataNode, b: DataNode): boolean =>
    isDeepStrictEqual(plainValue(a), plainValue(b));
  if (lost.type === 'list') {
    return lost.items.every((item) => itemsOf(winner).some((kept) => isSame(kept, item)));
  }
  if (lost.type !== 'map') return isSame(winner, lost);
  return lost.entries.every(({ key, value }) => {
    const kept = entryOf(winner, key);
    return kept !== undefined && holdsAll(kept.value, value);
  });
}
