import { isWithin } from '../../workspace/paths.ts';
import {
  moveWithoutOverwriting,
  rewrite,
  setExecutable,
} from '../../workspace/writing/safe-write.ts';
import type { Finding } from '../finding.ts';
import { planFixes, type FixOptions, type FixPlan, type Inspect } from './plan.ts';
import { findRevivals, mergeRevivals, type Revival } from './revivals.ts';

export interface FixOutcome {
  fixed: Finding[];
  /** Where each changed file or folder is now. */
  changedPaths: string[];
  revivals: Revival[];
  /** The findings whose fixes would have caused an error. */
  withheld: Finding[];
  /** What could not be changed, and why. */
  refusals: Map<string, unknown>;
}

const MAX_ROUNDS = 5;

/** Plans and writes until nothing moves any more: a file is first audited once it is in its place. */
export function applyFixes(inspect: Inspect, options: FixOptions): FixOutcome {
  const refusals = new Map<string, unknown>();
  const changedPaths = new Set<string>();
  const fixed: Finding[] = [];
  const revivals: Revival[] = [];
  let withheld: Finding[] = [];

  for (let round = 0; round < MAX_ROUNDS; round++) {
    const plan = planFixes(inspect, options);
    // It reads the files that are about to move.
    const planned = findRevivals(plan);
    write(plan, changedPaths, refusals);
    const refusedMoves = plan.moves.filter(({ path }) => refusals.has(path));
    const isUnchanged = ({ path }: Revival): boolean =>
      refusals.has(path) || refusedMoves.some(({ to }) => isWithin(to, path));
    fixed.push(...plan.fixed.filter((finding) => !isRefused(finding, refusals)));
    revivals.push(...planned.filter((revival) => !isUnchanged(revival)));
    withheld = plan.withheld;
    if (refusedMoves.length === plan.moves.length) break;
  }
  return {
    fixed,
    changedPaths: [...changedPaths].sort(),
    revivals: mergeRevivals(revivals),
    withheld,
    refusals,
  };
}

function write(
  { rewrites, executables, moves }: FixPlan,
  changedPaths: Set<string>,
  refusals: FixOutcome['refusals'],
): void {
  const attempt = (path: string, change: () => void, newPath = path): void => {
    try {
      change();
      changedPaths.delete(path);
      changedPaths.add(newPath);
    } catch (error) {
      refusals.set(path, error);
    }
  };
  for (const { before, after } of rewrites) attempt(before.path, () => rewrite(before, after));
  for (const path of executables) attempt(path, () => setExecutable(path));
  for (const { path, to } of moves) attempt(path, () => moveWithoutOverwriting(path, to), to);
}

function isRefused({ fix }: Finding, refusals: FixOutcome['refusals']): boolean {
  const change = fix?.change;
  return change !== undefined && refusals.has('file' in change ? change.file.path : change.path);
}
