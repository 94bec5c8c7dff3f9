import { mayRunTests } from '../../gate/obligations/runs/relevance.ts';
import { objectOf, shellCommand } from '../payload.ts';
import type { Step } from '../step.ts';

/** A runner's summary comes last, and a complaint of the shell first. */
const OUTPUT_EDGE = 8000;

/** Comes after the tracking of changes, so that `sed -i ... && npm test` tests what it wrote. */
export const noteTestRun: Step = async (payload, { root, gate }) => {
  const { event, sessionId, cwd, fields } = payload;
  const command = gate.obligations.tests ? shellCommand(payload) : undefined;
  if (command === undefined || !mayRunTests(command)) return undefined;
  const { stdout, stderr, interrupted } = objectOf(fields.tool_response);
  if (interrupted === true || fields.is_interrupt === true) return undefined;

  const output = [fields.error, stdout, stderr]
    .flatMap((text) =>
      typeof text === 'string' ? [text.slice(0, OUTPUT_EDGE), text.slice(-OUTPUT_EDGE)] : [],
    )
    .join('\n');
  const { recordTestRuns } = await import('../../gate/obligations/runs/test-runs.ts');
  recordTestRuns(sessionId, root, {
    id: String(fields.tool_use_id),
    command,
    cwd,
    output,
    failed: event === 'PostToolUseFailure',
  });
  return undefined;
};
