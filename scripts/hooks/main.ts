// Claude Code runs this for each of claire's hooks. It always exits 0: a fault in claire must not
// stop the user's work.
import { readFileSync, writeSync } from 'node:fs';
import { loadSettings } from '../workspace/config/load-settings.ts';
import { recordDecision } from '../workspace/state/decisions.ts';
import { faultOf } from '../workspace/system-fault.ts';
import { outputFor } from './output.ts';
import { parsePayload, type Payload } from './payload.ts';
import type { Answer, Step } from './step.ts';
import { afterEdit } from './steps/after-edit.ts';
import { checkWrite } from './steps/check-write.ts';
import { configFaults } from './steps/config-faults.ts';
import { gate } from './steps/gate.ts';
import { guard } from './steps/guard.ts';
import { noteTestRun } from './steps/note-test-run.ts';
import { recheckWrites } from './steps/recheck-writes.ts';
import { askBeforeCommit, recallTask, showTask } from './steps/task.ts';
import { trackAfterCall, trackAtStop, trackBeforeCall } from './steps/track-changes.ts';

/** In the order in which they run. */
const STEPS = new Map<string, Step[]>([
  ['PreToolUse', [configFaults, guard, askBeforeCommit, trackBeforeCall]],
  ['PostToolUse', [configFaults, afterEdit, trackAfterCall, noteTestRun, checkWrite]],
  ['PostToolUseFailure', [trackAfterCall, noteTestRun]],
  ['Stop', [configFaults, trackAtStop, recheckWrites, gate, showTask]],
  ['SessionStart', [recallTask]],
]);

async function main(): Promise<void> {
  const payload = parsePayload(readFileSync(0, 'utf8'));
  if (!payload) return;
  const answers = await answersTo(payload).catch((error: unknown) => [crashNotice(error)]);
  const output = outputFor(payload, answers);
  if (output) writeSync(1, JSON.stringify(output));
}

async function answersTo(payload: Payload): Promise<Answer[]> {
  const settings = await loadSettings(payload.project);
  const answers: Answer[] = [];
  for (const step of STEPS.get(payload.event) ?? []) {
    try {
      const answer = await step(payload, settings);
      // The answer stands even if it cannot be recorded.
      if (answer) answers.push(answer);
      if (answer?.decision)
        recordDecision(payload.sessionId, { root: settings.root, ...answer.decision });
    } catch (error) {
      answers.push(crashNotice(error));
    }
  }
  return answers;
}

function crashNotice(error: unknown): Answer {
  // Without its path, one fault of the disk reads the same at each step and is told once.
  const cause = faultOf(error).cause.replace(/, \w+ '.*/s, '');
  return { tellOnce: [`claire could not finish a check, and let the work go on: ${cause}`] };
}

main().catch(() => undefined);
