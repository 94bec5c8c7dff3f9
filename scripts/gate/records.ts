import { Ledger } from '../workspace/state/ledger.ts';
import type { Problem, ProblemState } from './problem.ts';

type HeldProblem = ProblemState & Pick<Problem, 'symptom' | 'title'>;

export type GateRecord =
  /** Claude was sent back for these. `settings` stands for the gate's settings at the time. */
  | { kind: 'hold'; at: string; problems: HeldProblem[]; settings: string }
  /** Claude was let go with these, which may be none. */
  | { kind: 'release'; problems: ProblemState[] }
  /** A check that need not run again while its files are in this state. */
  | { kind: 'check'; subject: string; state: string; result: 'passed' | 'timed-out' };

export type Hold = Extract<GateRecord, { kind: 'hold' }>;

export function gateLedger(sessionId: string): Ledger<GateRecord> {
  return new Ledger(sessionId, 'gate');
}
