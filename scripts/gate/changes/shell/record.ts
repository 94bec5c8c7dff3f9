import { realPath } from '../../../workspace/disk.ts';
import { upFrom } from '../../../workspace/paths.ts';
import { byPath, changeLedger, ownRecords, type ChangeRecord } from '../records.ts';
import { mayBeSince, statsOf } from '../survey/stamps.ts';
import type { ShellCall } from './call.ts';
import { differencesSince, type Difference } from './differences.ts';

/** Surveys the files, and records what the call has changed so far. */
export function recordShellChanges(sessionId: string, root: string, call: ShellCall): void {
  const differences = differencesSince(sessionId, realPath(root) ?? root, call.since);
  if (differences.length === 0) return;
  const targets = new Set(call.targets);
  const recorded = byPath(ownRecords(sessionId).filter(({ at }) => at > call.since));

  const records = differences.flatMap((difference) => {
    const { path, after } = difference;
    const isNamed =
      call.mentioned.includes(path) || upFrom(path).some((ancestor) => targets.has(ancestor));
    if (!isNamed && !mayBeSideEffect(difference, call)) return [];
    // A call of this conversation that overlapped with this one may have seen it, and known as much.
    const last = recorded.get(path)?.at(-1);
    const isKnown = last?.after === after && (last.evidence !== 'time' || !isNamed);
    return isKnown ? [] : recordOf(difference, call, isNamed);
  });
  changeLedger(sessionId).appendAll(records);
}

/** Whether the call may have changed a file that it does not name. */
function mayBeSideEffect({ path, at }: Difference, call: ShellCall): boolean {
  if (call.writesOnlyTargets) return false;
  if (call.likelySince === undefined) return true;
  // With no survey from just before, a new ctime may stand for a mere change of mode or owner.
  return mayBeSince(statsOf(path)?.mtimeMs ?? at, call.likelySince);
}

function recordOf(difference: Difference, call: ShellCall, isNamed: boolean): ChangeRecord {
  const { path, before, after, indexed, isDirty, at } = difference;
  const { since, broughtIn } = call;
  const isBroughtIn = broughtIn === 'all' || (broughtIn === 'clean' && !isDirty);
  return {
    path,
    before,
    after,
    ...(indexed !== after && { indexed }),
    since,
    // The disk's clock lags, and the records must keep the order of the calls.
    at: Math.max(at, since + 1),
    evidence: isNamed ? 'name' : 'time',
    // A file that is only mentioned may be a test that is run after a pull.
    authored: !isBroughtIn || (isNamed && !call.mentioned.includes(path)),
  };
}
