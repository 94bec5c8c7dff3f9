// What both sub-commands review, so that a verdict is checked against the change that was shown.
import { openTask } from '../../../workspace/task/open-task.ts';
import type { Brief } from '../../../workspace/task/records.ts';
import type { Task } from '../../../workspace/task/task.ts';

export const NO_TASK_FLAG = {
  type: 'boolean',
  help: 'Leave the open task and its brief aside.',
} as const;

/** An open task brings its brief, and the commit at which it began. */
export function subjectOf(
  ref: string | undefined,
  ignoresTask: boolean,
): { ref: string | undefined; brief: Brief | undefined; task: Task | undefined } {
  const task = ignoresTask ? undefined : openTask();
  return { ref: ref ?? task?.baseline?.commit, brief: task?.brief, task };
}
