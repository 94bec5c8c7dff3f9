import { Ledger } from '../../workspace/state/ledger.ts';

/** One call's change to one file. `before` and `after` are values of `contentOf`. */
export interface ChangeRecord {
  /** With every link resolved, so that all conversations call a file the same. */
  path: string;
  before: string;
  after: string;
  at: number;
  authored: boolean;
}

/** It exists only once the conversation has changed something. */
export function changeLedger(sessionId: string): Ledger<ChangeRecord> {
  return new Ledger(sessionId, 'changes');
}
