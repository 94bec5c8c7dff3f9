import { callLedger, startOf } from '../calls.ts';
import type { ShellCall } from './call.ts';
import { detaches, intentOf } from './intent.ts';

export interface FinishedCall {
  sessionId: string;
  id: string;
  command: string;
  /** Where the command left the shell. */
  cwd: string;
  endedAt: number;
  /** Without the time that it waited for the user's approval. */
  durationMs: number | undefined;
  inBackground: boolean;
  /** The id by which Stop lists a background command. */
  task: string | undefined;
}

/** Between the end of a command and the start of its hook, on a busy machine. */
const HOOK_DELAY_MS = 3000;
const USUAL_HOOK_DELAY_MS = 500;

export async function finishShellCall(finished: FinishedCall, root: string): Promise<void> {
  const { sessionId, command, inBackground, task } = finished;
  const start = startOf(sessionId, 'shell', finished.id);
  const intent = intentOf(command, start?.cwd ?? finished.cwd);
  if (!intent) return;

  // Without the start, a `cd` in the line leaves it open what its paths count from.
  const writesOnlyTargets =
    intent.writesOnlyTargets && (!!start || !/\b(cd|pushd)\b/.test(command));
  const call = { ...intent, writesOnlyTargets, ...beginningOf(finished, start?.at) };
  if (inBackground || detaches(command))
    callLedger(sessionId).append({ kind: 'background', task, call });
  const { recordShellChanges } = await import('./record.ts');
  recordShellChanges(sessionId, root, call);
}

/** `announcedAt` is when the call's first event came, which may be long before its approval. */
function beginningOf(
  { endedAt, durationMs }: FinishedCall,
  announcedAt: number | undefined,
): Pick<ShellCall, 'since' | 'likelySince'> {
  const latest = endedAt - (durationMs ?? 0);
  const earliest = latest - HOOK_DELAY_MS;
  if (announcedAt === undefined)
    return { since: earliest, likelySince: latest - USUAL_HOOK_DELAY_MS };
  return { since: durationMs === undefined ? announcedAt : Math.max(announcedAt, earliest) };
}
