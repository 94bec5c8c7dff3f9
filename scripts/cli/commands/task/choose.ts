// Which task a command is about.
import { quote, series } from '../../../syntax/phrases.ts';
import { tallyOf } from '../../../task/tally.ts';
import { claimTask, currentCaller, openTask } from '../../../workspace/task/open-task.ts';
import { readTask, type Task } from '../../../workspace/task/task.ts';
import { UserError } from '../../../workspace/user-error.ts';

const MAX_LISTED = 5;

export const TASK_FLAG = {
  type: 'string',
  value: 'id',
  help: 'Another task than your own. `claire status` lists the open ones.',
} as const;

export function findTask(id: string | undefined): Task | undefined {
  return id === undefined ? openTask() : taskNamed(id);
}

/** A conversation takes up a task that a shell started by working on it. */
export function taskToChange(id: string | undefined): Task {
  const task = findTask(id);
  if (!task) throw new UserError(noTaskNotice());
  if (task.end) throw new UserError(`Task ${task.id} has ended: it is ${task.end.outcome}.`);
  const { sessionId } = currentCaller();
  if (sessionId !== undefined && id === undefined) claimTask(task, sessionId);
  return task;
}

export function taskNamed(id: string): Task {
  const task = /^\w{1,32}$/.test(id) ? readTask(id) : undefined;
  if (!task)
    throw new UserError(`There is no task ${quote(id)}. \`claire status\` lists the open ones.`);
  return task;
}

export function noTaskNotice(): string {
  const others = tallyOf(process.cwd()).open.slice(0, MAX_LISTED);
  if (others.length === 0) return 'No task is open. `claire task start` opens one.';
  const names = series(others.map(({ id, outcome }) => `${id} ${quote(outcome)}`));
  return currentCaller().sessionId === undefined
    ? `Name the task with --task <id>. Open here: ${names}.`
    : `This conversation has no task. Open elsewhere: ${names}. If the user wants one continued here: \`claire task resume --task <id>\`.`;
}
