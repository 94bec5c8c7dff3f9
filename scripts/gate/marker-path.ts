/** From the root. While this file exists, the task is not done. */
export const TASK_MARKER = '.claude/incomplete-task';
