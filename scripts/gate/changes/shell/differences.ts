// The files that differ from when a command began, and were changed since.
import { contentOf, MISSING } from '../../../workspace/git/content.ts';
import { isWithin } from '../../../workspace/paths.ts';
import { ownRecords, rivalRecords, UNKNOWN } from '../records.ts';
import { differingPaths, History, type Snapshot } from '../survey/history.ts';
import type { Inventory } from '../survey/inventory.ts';
import type { ListedFile } from '../survey/listing.ts';
import { mayBeSince, statsOf } from '../survey/stamps.ts';
import { changeTimes } from './change-times.ts';

export interface Difference {
  path: string;
  before: string;
  after: string;
  /** What git's index holds, if the file matches it. */
  indexed: string | undefined;
  /** Git finds that it differs from the index, or there is no git. */
  isDirty: boolean;
  at: number;
}

export function differencesSince(sessionId: string, root: string, since: number): Difference[] {
  const history = new History(sessionId, root);
  const snapshot = history.asOf(since);
  const { files, inventory } = history.survey();
  const earlier = snapshot ? caughtUp(sessionId, root, snapshot, since) : guessed(files, since);
  const suspects = differingPaths(earlier, inventory).filter((path) => {
    const content = inventory.get(path)?.[0];
    return content === UNKNOWN || content !== earlier.get(path)?.[0];
  });
  if (suspects.length === 0) return [];

  const listed = new Map(files.map((file) => [file.path, file]));
  const times = changeTimes(suspects, { root, since, earlier, now: inventory });
  return [...times].flatMap(([path, at]) => {
    const file = listed.get(path);
    const before = earlier.get(path)?.[0] ?? MISSING;
    // The inventory will not do: it lacks a file that has just come to be ignored.
    const after = contentOf(path);
    const indexed = file?.isClean ? file.indexed : undefined;
    const isDirty = file !== undefined && !file.isClean;
    return before === after ? [] : [{ path, before, after, indexed, isDirty, at }];
  });
}

/** Adds what the tools of any conversation wrote between the survey and the command. */
function caughtUp(sessionId: string, root: string, snapshot: Snapshot, since: number): Inventory {
  const records = [...ownRecords(sessionId), ...rivalRecords(sessionId, snapshot.at)]
    .filter(({ path, at }) => at > snapshot.at && at <= since && isWithin(root, path))
    .sort((a, b) => a.at - b.at);
  for (const { path, after } of records) {
    if (after === MISSING) snapshot.inventory.delete(path);
    else snapshot.inventory.set(path, [after]);
  }
  return snapshot.inventory;
}

/** With no survey to go by, git's index and the files' birth times have to do. */
function guessed(files: ListedFile[], since: number): Inventory {
  const inventory: Inventory = new Map();
  for (const { path, indexed } of files) {
    if (indexed) inventory.set(path, [indexed]);
    else if (!mayBeSince(statsOf(path)?.birthtimeMs ?? 0, since)) inventory.set(path, [UNKNOWN]);
  }
  return inventory;
}
