// When a conversation's calls began. This is all that runs before a shell command, so it is light.
import { Ledger } from '../../workspace/state/ledger.ts';
import type { ShellCall } from './shell/call.ts';

type CallRecord =
  | { kind: 'shell'; id: string; at: number; cwd: string }
  | { kind: 'edit'; id: string; at: number; path: string; before: string }
  /** A command went on after its call had returned. One that `&` started is no task. */
  | { kind: 'background'; task: string | undefined; call: ShellCall }
  /** The files under `root` were surveyed before a turn's first command. */
  | { kind: 'baseline'; root: string }
  /** Claude stopped, with these commands still running. From here on the user may be editing. */
  | { kind: 'pause'; running: string[] };

export function callLedger(sessionId: string): Ledger<CallRecord> {
  return new Ledger(sessionId, 'calls');
}

export function startOf<Kind extends 'shell' | 'edit'>(
  sessionId: string,
  kind: Kind,
  id: string,
): Extract<CallRecord, { kind: Kind }> | undefined {
  return callLedger(sessionId)
    .read()
    .findLast(
      (record): record is Extract<CallRecord, { kind: Kind }> =>
        record.kind === kind && 'id' in record && record.id === id && Number.isFinite(record.at),
    );
}

/** Each turn has one baseline, which takes in what the user and the gate's checks did before it. */
export async function noteShellStart(
  { sessionId, id, cwd }: { sessionId: string; id: string; cwd: string },
  root: string,
): Promise<void> {
  const ledger = callLedger(sessionId);
  const turn = currentTurn(ledger.read());
  if (!turn.some((record) => record.kind === 'baseline' && record.root === root)) {
    // Noted first: a survey that is killed for taking too long must not hold up every command.
    ledger.append({ kind: 'baseline', root });
    const { takeBaseline } = await import('./survey/history.ts');
    takeBaseline(sessionId, root);
  }
  ledger.append({ kind: 'shell', id, at: Date.now(), cwd });
}

/** When Claude stops. `running` holds the ids of the background tasks that have not ended. */
export async function notePause(sessionId: string, root: string, running: string[]): Promise<void> {
  const ledger = callLedger(sessionId);
  const records = ledger.read();
  const turn = currentTurn(records);
  const inherited = turn.flatMap((record) => (record.kind === 'pause' ? record.running : []));
  if (inherited.length === 0 && turn.every(({ kind }) => kind === 'pause')) return;

  const open = records
    .filter((record) => record.kind === 'background')
    .filter((record) => turn.includes(record) || inherited.includes(record.task ?? ''));
  for (const record of open) {
    const call = turn.includes(record) ? record.call : byTargetsAlone(record.call);
    if (call.writesOnlyTargets && call.targets.length === 0) continue;
    const { recordShellChanges } = await import('./shell/record.ts');
    recordShellChanges(sessionId, root, call);
  }
  const tasks = open.map(({ task }) => task);
  ledger.append({ kind: 'pause', running: running.filter((task) => tasks.includes(task)) });
}

/** A server may run for hours. Once the user has had a turn, timing says nothing. */
function byTargetsAlone(call: ShellCall): ShellCall {
  return { ...call, writesOnlyTargets: true, mentioned: [] };
}

/** The records since Claude last stopped, led by that pause. */
function currentTurn(records: CallRecord[]): CallRecord[] {
  const pause = records.findLastIndex(({ kind }) => kind === 'pause');
  return records.slice(Math.max(pause, 0));
}
