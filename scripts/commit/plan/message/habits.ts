import { posix } from 'node:path';
import type { Convention } from '../../../syntax/commit-message/convention.ts';
import { groupBy } from '../../../workspace/group-by.ts';
import type { MessageStyle } from '../plan.ts';
import type { PastCommit } from './history.ts';

/** What the repository asks of a subject, and what its authors have written. */
export interface Habits {
  convention: Convention;
  format: MessageStyle['format'];
  history: PastCommit[];
  /** By each file that a commit touched, and by the folder of each. */
  commitsByPlace: Map<string, PastCommit[]>;
}

export function habitsOf(
  history: PastCommit[],
  convention: Convention,
  { format }: MessageStyle,
): Habits {
  const commitsByPlace = groupBy(history, ({ paths }) =>
    paths.flatMap((path) => [path, posix.dirname(path)]),
  );
  return { convention, format, history, commitsByPlace };
}

export function commonest<Value>(values: Value[]): Value | undefined {
  return [...groupBy(values, (value) => [value]).values()].sort(
    (a, b) => b.length - a.length,
  )[0]?.[0];
}
