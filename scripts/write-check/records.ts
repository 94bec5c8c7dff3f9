import { Ledger } from '../workspace/state/ledger.ts';

/** Findings go by the keys of `findingKeys`. */
export type WriteRecord =
  /** An edit of `path`, with the findings that were there before it and those that it added. */
  | { kind: 'edit'; path: string; inherited: string[]; introduced: string[] }
  /** Claude was held back for these errors. `continues` says that it had been in this turn already. */
  | { kind: 'hold'; errors: string[]; continues: boolean }
  /** Claude was let go with these, and the user was told. */
  | { kind: 'release'; errors: string[] };

export type WriteLedger = Ledger<WriteRecord>;

export function writeLedger(sessionId: string): WriteLedger {
  return new Ledger(sessionId, 'writes');
}
