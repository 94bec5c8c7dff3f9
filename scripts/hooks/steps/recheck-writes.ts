import { writeLedger } from '../../write-check/records.ts';
import type { Step } from '../step.ts';
import { hasWorkingSubagent, turnOf } from '../turn.ts';

export const recheckWrites: Step = async (payload) => {
  const ledger = writeLedger(payload.sessionId);
  if (!ledger.exists() || hasWorkingSubagent(payload)) return undefined;

  const turn = turnOf(payload);
  const continues = payload.fields.stop_hook_active === true;
  const { checkStop } = await import('../../write-check/index.ts');
  const verdict = checkStop(ledger, { continues, mayHold: turn.holdsLeft > 0 }, payload.cwd);
  if (!verdict) return undefined;

  const detail = 'configuration that Claude wrote has errors';
  if ('tellUser' in verdict) {
    return {
      tellUser: [verdict.tellUser],
      decision: { hook: 'audit', outcome: 'released', detail },
    };
  }
  turn.recordHold();
  return { block: verdict.hold, decision: { hook: 'audit', outcome: 'blocked', detail } };
};
