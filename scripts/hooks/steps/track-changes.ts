// Feeds the gate's knowledge of what a conversation changed. None of these steps has an answer.
import { tracksChanges } from '../../workspace/config/settings.ts';
import { objectOf, shellCommand, textBefore, writtenPath, type Payload } from '../payload.ts';
import type { Step } from '../step.ts';

export const trackBeforeCall: Step = async (payload, settings) => {
  if (!tracksChanges(settings)) return undefined;
  const path = writtenPath(payload);
  if (path !== undefined) {
    const { noteEditStart } = await import('../../gate/changes/edits.ts');
    noteEditStart({ ...callOf(payload), path });
  } else if (shellCommand(payload) !== undefined) {
    const { noteShellStart } = await import('../../gate/changes/calls.ts');
    await noteShellStart(callOf(payload), settings.root);
  }
  return undefined;
};

/** Also after a command that failed, which may have written something first. */
export const trackAfterCall: Step = async (payload, settings) => {
  if (!tracksChanges(settings)) return undefined;
  const path = writtenPath(payload);
  const command = shellCommand(payload);
  if (path !== undefined) {
    const { recordEdit } = await import('../../gate/changes/edits.ts');
    recordEdit({ ...callOf(payload), path }, settings.root, textBefore(payload));
  } else if (command !== undefined) {
    const { finishShellCall } = await import('../../gate/changes/shell/finish.ts');
    await finishShellCall({ ...callOf(payload), ...timingOf(payload), command }, settings.root);
  }
  return undefined;
};

/** Comes before the gate, which must see what background commands have written. */
export const trackAtStop: Step = async ({ sessionId, fields }, settings) => {
  if (!tracksChanges(settings)) return undefined;
  const tasks = Array.isArray(fields.background_tasks) ? fields.background_tasks.map(objectOf) : [];
  const running = tasks.filter(({ status }) => status === 'running').map(({ id }) => String(id));
  const { notePause } = await import('../../gate/changes/calls.ts');
  await notePause(sessionId, settings.root, running);
  return undefined;
};

function callOf({ sessionId, cwd, fields: { tool_use_id: id } }: Payload) {
  return { sessionId, cwd, id: typeof id === 'string' ? id : '' };
}

function timingOf({ fields }: Payload) {
  const { backgroundTaskId } = objectOf(fields.tool_response);
  const task = typeof backgroundTaskId === 'string' ? backgroundTaskId : undefined;
  return {
    endedAt: Date.now() - process.uptime() * 1000,
    durationMs: typeof fields.duration_ms === 'number' ? fields.duration_ms : undefined,
    // A command that outlasts its time-out is moved to the background without having asked.
    inBackground: task !== undefined || objectOf(fields.tool_input).run_in_background === true,
    task,
  };
}
