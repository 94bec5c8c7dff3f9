// Two conversations in one folder both see a file change while their calls overlap. This is settled
// when the changes are read, because the one that made it may be the later to record it.
import { byPath, rivalRecords, type ChangeRecord } from './records.ts';

/** Two records of one write differ in time: the disk's clock lags, and a hook starts late. */
const SAME_WRITE_MS = 2000;

/** A change is far likelier to fall in a short call because that call made it than by chance. */
const DECISIVE_RATIO = 10;

/** Leaves out the records that another conversation has a better claim to. In doubt, both keep it. */
export function withoutRivalled(sessionId: string, records: ChangeRecord[]): ChangeRecord[] {
  if (records.every(({ evidence }) => evidence === 'tool')) return records;
  const earliest = records.reduce((least, { since }) => Math.min(least, since), Infinity);
  const rivals = byPath(rivalRecords(sessionId, earliest - SAME_WRITE_MS));
  return records.filter((own) => !rivals.get(own.path)?.some((rival) => outranks(rival, own)));
}

function outranks(rival: ChangeRecord, own: ChangeRecord): boolean {
  if (own.evidence === 'tool' || !overlaps(rival, own)) return false;
  // If the tool found the file other than our command did, the command changed it as well.
  if (own.evidence === 'name') return rival.evidence === 'tool' && rival.before === own.before;
  if (rival.evidence !== 'time') return true;
  return rival.at === own.at && (rival.at - rival.since) * DECISIVE_RATIO < own.at - own.since;
}

function overlaps(rival: ChangeRecord, own: ChangeRecord): boolean {
  if (rival.at >= own.since && rival.at <= own.at) return true;
  // An edit is recorded only once its afterEdit commands have run.
  const fallsInRivalCall = rival.since <= own.at && own.at <= rival.at;
  const isSameTime = fallsInRivalCall || Math.abs(rival.at - own.at) <= SAME_WRITE_MS;
  return isSameTime && rival.after === own.after;
}
