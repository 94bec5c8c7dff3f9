import {
  moveWithoutOverwriting,
  rewrite,
  setExecutable,
} from '../../workspace/writing/safe-write.ts';
import type { Finding } from '../finding.ts';
import { planFixes, type FixOptions, type FixPlan, type Inspect } from './plan.ts';

export interface FixOutcome {
  mended: Finding[];
  /** What could not be changed, and why. */
  refusals: Map<string, unknown>;
}

const MAX_ROUNDS = 5;

/** Plans and writes until nothing moves any more: a file is first audited once it is in its place. */
export function applyFixes(inspect: Inspect, options: FixOptions): FixOutcome {
  const outcome: FixOutcome = { mended: [], refusals: new Map() };
  for (let round = 0; round < MAX_ROUNDS; round++) {
    const plan = planFixes(inspect, options);
    write(plan, outcome.refusals);
    outcome.mended.push(...plan.mended.filter((finding) => !isRefused(finding, outcome.refusals)));
    if (plan.moves.every(({ path }) => outcome.refusals.has(path))) break;
  }
  return outcome;
}

function write({ rewrites, executables, moves }: FixPlan, refusals: FixOutcome['refusals']): void {
  const attempt = (path: string, change: () => void): void => {
    try {
      change();
    } catch (error) {
      refusals.set(path, error);
    }
  };
  for (const { before, after } of rewrites) attempt(before.path, () => rewrite(before, after));
  for (const path of executables) attempt(path, () => setExecutable(path));
  for (const { path, to } of moves) attempt(path, () => moveWithoutOverwriting(path, to));
}

function isRefused({ fix }: Finding, refusals: FixOutcome['refusals']): boolean {
  const change = fix?.change;
  return change !== undefined && refusals.has('file' in change ? change.file.path : change.path);
}
