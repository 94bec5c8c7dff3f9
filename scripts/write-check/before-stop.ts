// Holds Claude back for the errors that it introduced and left, but never for long.
import type { Finding } from '../audit/finding.ts';
import { inspect, listFindings } from './inspection.ts';
import type { WriteLedger, WriteRecord } from './records.ts';
import { isSwitchedOn } from './switch.ts';

/** For one error, and for one turn whatever its errors. */
const MAX_HOLDS = 2;

export type StopVerdict = { hold: string } | { tellUser: string } | undefined;

export interface TurnSoFar {
  /** A Stop hook has already sent Claude back in this turn. */
  continues: boolean;
  /** False once claire's hooks together have held it as often as they may. */
  mayHold: boolean;
}

export function checkStop(ledger: WriteLedger, turn: TurnSoFar, cwd: string): StopVerdict {
  const { continues, mayHold } = turn;
  const records = ledger.read();
  const open = openErrors(records);
  if (open.size === 0) return undefined;

  const errors = [...open.keys()];
  const list = listFindings([...open.values()], cwd);
  const holds = records.filter((record) => record.kind === 'hold');
  const inThisTurn = continues
    ? holds.length -
      Math.max(
        0,
        holds.findLastIndex((hold) => !hold.continues),
      )
    : 0;
  const hasChances = (error: string): boolean =>
    holds.filter((hold) => hold.errors.includes(error)).length < MAX_HOLDS;

  if (!mayHold || inThisTurn >= MAX_HOLDS || !errors.some(hasChances)) {
    ledger.append({ kind: 'release', errors });
    return {
      tellUser: `claire: this configuration was left with errors, and will not work as meant.\n${list}`,
    };
  }
  // Recorded first: a hold that could not be counted would have no bound.
  ledger.append({ kind: 'hold', errors, continues });
  return {
    hold:
      `claire: configuration written in this conversation still has errors.\n${list}\n` +
      'Mend them. If one is meant, say so to the user and stop again: claire asks twice at most.',
  };
}

function openErrors(records: WriteRecord[]): Map<string, Finding> {
  const released = new Set(
    records.flatMap((record) => (record.kind === 'release' ? record.errors : [])),
  );
  const edits = records
    .filter((record) => record.kind === 'edit')
    .filter(({ introduced }) => introduced.some((key) => !released.has(key)));
  const own = new Set(edits.flatMap(({ introduced }) => introduced));
  const paths = [...new Set(edits.map(({ path }) => path))].filter(isSwitchedOn);
  return new Map(
    [...inspect(paths)].filter(
      ([key, { severity }]) => severity === 'error' && own.has(key) && !released.has(key),
    ),
  );
}
