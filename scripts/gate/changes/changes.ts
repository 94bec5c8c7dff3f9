import { join, relative } from 'node:path';
import { contentOf, MISSING } from '../../workspace/content.ts';
import { realPath } from '../../workspace/disk.ts';
import { isWithin } from '../../workspace/paths.ts';
import type { Change } from './change.ts';
import { changeLedger } from './records.ts';

/** In the order of their paths. */
export function conversationChanges(sessionId: string, root: string): Change[] {
  const realRoot = realPath(root) ?? root;
  const records = changeLedger(sessionId)
    .read()
    .filter(({ path }) => isWithin(realRoot, path));
  return [...new Set(records.map(({ path }) => path))].sort().flatMap((path): Change[] => {
    const own = records.filter((record) => record.path === path);
    const before = own[0]?.before;
    const content = contentOf(path);
    if (content === before) return [];
    const status = content === MISSING ? 'deleted' : before === MISSING ? 'added' : 'modified';
    const changedAt = Math.max(...own.map(({ at }) => at));
    return [
      { path: join(root, relative(realRoot, path)), status, content, changedAt, authored: true },
    ];
  });
}
