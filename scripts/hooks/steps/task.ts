// An open task's part in the events, apart from holding the gate.
import { homedir } from 'node:os';
import { shellCommand } from '../payload.ts';
import type { Step } from '../step.ts';
import { taskOf } from '../task.ts';
import { hasWorkingSubagent } from '../turn.ts';

const NOT_APPROVED =
  'The task is still open, and its work is yours to approve before it is committed. `claire task done` shows it. (claire: task-open)';

export const recallTask: Step = async (payload, settings) => {
  // A subagent has a job of its own, and a reviewer must not read the writer's notes.
  if (payload.fields.source !== 'compact' || payload.fields.agent_id) return undefined;
  const task = await taskOf(payload);
  if (!task) return undefined;
  const { recapOf } = await import('../../task/recap.ts');
  return { context: recapOf(task, settings.task.maxRounds) };
};

export const showTask: Step = async (payload, settings) => {
  const task = await taskOf(payload);
  if (!task || hasWorkingSubagent(payload)) return undefined;
  const { cardOf } = await import('../../task/recap.ts');
  return { tellOnce: [cardOf(task, settings.task.maxRounds)] };
};

export const askBeforeCommit: Step = async (payload) => {
  const command = shellCommand(payload);
  const task = command?.includes('commit') ? await taskOf(payload) : undefined;
  if (command === undefined || !task) return undefined;
  const { commitsIn } = await import('../../task/commits.ts');
  if (!commitsIn(task.root, command, { cwd: payload.cwd, home: homedir() })) return undefined;
  return {
    permission: { stance: 'ask', reason: NOT_APPROVED },
    context: `claire asked the user about this commit. If they declined: the task is still open, and \`claire task done\` ends it once they approve.`,
    decision: { hook: 'guard', outcome: 'asked', detail: 'task-open' },
  };
};
