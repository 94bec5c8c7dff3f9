// The escape valve: whether a problem may still hold Claude back.
import { isAbout, type Problem, type ProblemState } from './problem.ts';
import type { GateRecord, Hold } from './records.ts';

/** Whether Claude was let go with this problem, and its files have not changed since. */
export function isResting(records: readonly GateRecord[], problem: ProblemState): boolean {
  return records.some(
    (record) =>
      record.kind === 'release' &&
      record.problems.some((old) => isAbout(old, problem) && old.state === problem.state),
  );
}

/** The holds since Claude was last let go, the oldest first. */
export function openHolds(records: readonly GateRecord[]): Hold[] {
  const since = records.findLastIndex(({ kind }) => kind === 'release') + 1;
  return records.slice(since).filter((record) => record.kind === 'hold');
}

/** A problem is the same while its files are untouched, and while it fails in the same way. */
export function timesHeld(holds: readonly Hold[], problem: Problem): number {
  return holds.filter(({ problems }) =>
    problems.some(
      (old) =>
        isAbout(old, problem) && (old.state === problem.state || old.symptom === problem.symptom),
    ),
  ).length;
}
