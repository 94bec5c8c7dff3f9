import { Ledger } from '../../workspace/state/ledger.ts';

/**
 * Why a change is put down to a call: the tool wrote that very file, the command names it, or it
 * only happened while the command ran.
 */
type Evidence = 'tool' | 'name' | 'time';

/** One call's change to one file. `before` and `after` are values of `contentOf`. */
export interface ChangeRecord {
  /** With every link resolved, so that all conversations call a file the same. */
  path: string;
  before: string;
  after: string;
  /** What git's index calls `after`, where it converts line ends or runs a filter. */
  indexed?: string;
  /** The call ran from `since`, and changed the file `at`. */
  since: number;
  at: number;
  evidence: Evidence;
  authored: boolean;
}

/** The `before` of a file that was there, with nothing to tell what it held. */
export const UNKNOWN = 'unknown';

const SUBJECT = 'changes';

/** It exists only once the conversation has changed something. */
export function changeLedger(sessionId: string): Ledger<ChangeRecord> {
  return new Ledger(sessionId, SUBJECT);
}

/** The oldest first. */
export function ownRecords(sessionId: string): ChangeRecord[] {
  return recordsIn([changeLedger(sessionId)]);
}

/** Those of every other conversation that has changed something at or after `since`. */
export function rivalRecords(sessionId: string, since: number): ChangeRecord[] {
  const ledgers = Ledger.all<ChangeRecord>(SUBJECT, since);
  return recordsIn(ledgers.filter((ledger) => ledger.sessionId !== sessionId));
}

export function byPath(records: ChangeRecord[]): Map<string, ChangeRecord[]> {
  const groups = new Map<string, ChangeRecord[]>();
  for (const record of records) {
    const group = groups.get(record.path);
    if (group) group.push(record);
    else groups.set(record.path, [record]);
  }
  return groups;
}

function recordsIn(ledgers: Ledger<ChangeRecord>[]): ChangeRecord[] {
  return ledgers
    .flatMap((ledger) => ledger.read())
    .filter(({ path, at }) => typeof path === 'string' && typeof at === 'number')
    .sort((a, b) => a.at - b.at);
}
