import { writeLedger } from '../write-check/records.ts';
import { objectOf, type Answer, type Payload } from './payload.ts';

export async function stop({ sessionId, cwd, fields }: Payload): Promise<Answer> {
  const ledger = writeLedger(sessionId);
  // A subagent may be halfway through its edits. Its report starts a turn with a Stop of its own.
  if (!ledger.exists() || hasWorkingSubagent(fields.background_tasks)) return undefined;

  const { checkStop } = await import('../write-check/index.ts');
  const verdict = checkStop(ledger, fields.stop_hook_active === true, cwd);
  if (!verdict) return undefined;
  return 'hold' in verdict
    ? { decision: 'block', reason: verdict.hold }
    : { systemMessage: verdict.tellUser };
}

function hasWorkingSubagent(tasks: unknown): boolean {
  if (!Array.isArray(tasks)) return false;
  return tasks
    .map(objectOf)
    .some(({ type, status }) => type === 'subagent' && status === 'running');
}
