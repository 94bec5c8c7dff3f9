import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { changeLedger } from '../../gate/changes/records.ts';
import { TASK_MARKER } from '../../gate/marker-path.ts';
import { gateLedger } from '../../gate/records.ts';
import type { Step } from '../step.ts';
import { taskOf } from '../task.ts';
import { hasWorkingSubagent, turnOf } from '../turn.ts';

export const gate: Step = async (payload, settings) => {
  const { sessionId, fields } = payload;
  if (fields.permission_mode === 'plan' || hasWorkingSubagent(payload)) return undefined;
  const task = await taskOf(payload);
  const mayHaveWork =
    task !== undefined ||
    changeLedger(sessionId).exists() ||
    gateLedger(sessionId).exists() ||
    existsSync(join(settings.root, TASK_MARKER));
  if (!mayHaveWork) return undefined;

  const turn = turnOf(payload);
  const said = fields.last_assistant_message;
  const { runGate } = await import('../../gate/gate.ts');
  const { verdict, timeOuts, obstacles } = await runGate({
    sessionId,
    settings,
    task,
    holdsLeft: turn.holdsLeft,
    explanation: typeof said === 'string' ? said : '',
  });
  const blocks = verdict?.outcome === 'blocked';
  if (blocks) turn.recordHold();
  return {
    block: blocks ? verdict.message : undefined,
    tellUser: [...(!blocks && verdict?.message ? [verdict.message] : []), ...timeOuts],
    tellOnce: obstacles,
    decision: verdict && { hook: 'gate', outcome: verdict.outcome, detail: verdict.summary },
  };
};
