import { join, relative } from 'node:path';
import { realPath } from '../../workspace/disk.ts';
import { contentOf, MISSING } from '../../workspace/git/content.ts';
import { isWithin } from '../../workspace/paths.ts';
import type { Change } from './change.ts';
import { byPath, ownRecords, type ChangeRecord } from './records.ts';
import { withoutRivalled } from './rivals.ts';
import { withoutIgnored } from './survey/ignored.ts';
import { Scope } from './survey/scope.ts';

/** In the order of their paths. */
export function conversationChanges(sessionId: string, root: string): Change[] {
  const realRoot = realPath(root) ?? root;
  const scope = new Scope(realRoot);
  const records = ownRecords(sessionId).filter(
    ({ path }) => isWithin(realRoot, path) && scope.hasFile(path),
  );
  const changes = [...byPath(withoutRivalled(sessionId, records))].flatMap(
    ([path, history]) => netChange(path, history) ?? [],
  );
  const paths = changes.map(({ path }) => path);
  const counted = new Set(withoutIgnored(realRoot, paths));
  return changes
    .filter(({ path }) => counted.has(path))
    .map((change) => ({ ...change, path: join(root, relative(realRoot, change.path)) }))
    .sort((a, b) => (a.path < b.path ? -1 : 1));
}

function netChange(path: string, history: ChangeRecord[]): Change | undefined {
  const standing = sinceLastPutBack(history);
  const [first] = standing;
  const last = standing.at(-1);
  const content = contentOf(path);
  if (!first || !last || content === first.before) return undefined;
  return {
    path,
    status: content === MISSING ? 'deleted' : first.before === MISSING ? 'added' : 'modified',
    content,
    changedAt: Math.round(last.at),
    // Git may hand back Claude's own work, as from a stash, or merge it with what it brings in.
    authored:
      standing.some(({ authored }) => authored) ||
      history.some(({ authored, after }) => authored && after === last.after),
  };
}

/** Once a file is as it was, what happens to it next is somebody else's doing or a new change. */
function sinceLastPutBack(history: ChangeRecord[]): ChangeRecord[] {
  let start = 0;
  history.forEach(({ before, after, indexed }, index) => {
    if (before === history[start]?.before) start = index;
    const original = history[start]?.before;
    if (original === after || original === indexed) start = index + 1;
  });
  return history.slice(start);
}
