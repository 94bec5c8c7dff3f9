import { writeLedger } from '../../write-check/records.ts';
import { objectOf } from '../payload.ts';
import type { Step } from '../step.ts';

export const stop: Step = async ({ sessionId, cwd, fields }) => {
  const ledger = writeLedger(sessionId);
  // A subagent may be halfway through its edits. Its report starts a turn with a Stop of its own.
  if (!ledger.exists() || hasWorkingSubagent(fields.background_tasks)) return undefined;

  const { checkStop } = await import('../../write-check/index.ts');
  const verdict = checkStop(ledger, fields.stop_hook_active === true, cwd);
  if (!verdict) return undefined;
  return 'hold' in verdict ? { block: verdict.hold } : { tellUser: [verdict.tellUser] };
};

function hasWorkingSubagent(tasks: unknown): boolean {
  if (!Array.isArray(tasks)) return false;
  return tasks
    .map(objectOf)
    .some(({ type, status }) => type === 'subagent' && status === 'running');
}
