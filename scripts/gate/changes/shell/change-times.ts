// Tells what changed while a command ran from what somebody had changed before it.
import { basename, dirname } from 'node:path';
import { upFrom } from '../../../workspace/paths.ts';
import type { Inventory } from '../survey/inventory.ts';
import { mayBeSince, statsOf } from '../survey/stamps.ts';

interface Span {
  root: string;
  since: number;
  earlier: Inventory;
  now: Inventory;
}

/** When each of `paths` changed, for those where that was in the span. */
export function changeTimes(paths: string[], span: Span): Map<string, number> {
  const times = new Map<string, number>();
  const departures = new Map<string, number>();
  for (const path of paths) {
    const at = lastTouched(path, span) ?? folderMoved(path, span);
    if (at === undefined) continue;
    times.set(path, at);
    if (!span.now.has(path)) departures.set(identity(path, span.earlier), at);
  }
  // A folder that was moved and then written in no longer shows the move, but its files are known.
  for (const path of paths) {
    const at = span.earlier.has(path) ? undefined : departures.get(identity(path, span.now));
    if (at !== undefined && !times.has(path)) times.set(path, at);
  }
  return times;
}

/** A deletion shows in the nearest folder that is left. */
function lastTouched(path: string, span: Span): number | undefined {
  const stats = statsOf(path);
  if (!stats) return path === span.root ? undefined : lastTouched(dirname(path), span);
  return mayBeSince(stats.ctimeMs, span.since) ? stats.ctimeMs : undefined;
}

/** Moving a folder stamps none of its files. It moves the folder's ctime, and not its mtime. */
function folderMoved(path: string, { root, since }: Span): number | undefined {
  return upFrom(dirname(path), root)
    .slice(0, -1)
    .map(statsOf)
    .find((stats) => stats && stats.ctimeMs > stats.mtimeMs && mayBeSince(stats.ctimeMs, since))
    ?.ctimeMs;
}

function identity(path: string, inventory: Inventory): string {
  return `${inventory.get(path)?.[0] ?? ''} ${basename(path)}`;
}
