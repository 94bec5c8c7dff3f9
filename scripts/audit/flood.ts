// A generated file can hold one mistake without end, and each finding costs memory and a screenful.
import type { Problem } from './rule.ts';

const MAX_IN_A_FILE = 1000;

/** Passes on one rule's problems up to a limit for each file. The last says that it is the last. */
export function withoutFlood(report: (problem: Problem) => void): (problem: Problem) => void {
  const counts = new Map<Problem['file'], number>();
  return (problem) => {
    const count = (counts.get(problem.file) ?? 0) + 1;
    counts.set(problem.file, count);
    if (count < MAX_IN_A_FILE) report(problem);
    if (count !== MAX_IN_A_FILE) return;
    const message = `${problem.message} After these ${MAX_IN_A_FILE}, this rule lists no more in this file.`;
    report({ ...problem, message });
  };
}
