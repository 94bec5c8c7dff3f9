import { usesTasks } from '../workspace/task/owners.ts';
import type { Task } from '../workspace/task/task.ts';
import type { Payload } from './payload.ts';

const tasks = new WeakMap<Payload, Promise<Task | undefined>>();

/** The conversation's open task, looked up once for all the steps of an event. */
export function taskOf(payload: Payload): Promise<Task | undefined> {
  const task = tasks.get(payload) ?? findTask(payload);
  tasks.set(payload, task);
  return task;
}

async function findTask({ project, sessionId }: Payload): Promise<Task | undefined> {
  if (!usesTasks()) return undefined;
  const { claimTask, openTask } = await import('../workspace/task/open-task.ts');
  const task = openTask({ cwd: project, sessionId });
  // One that a shell started goes to the first conversation that meets it, and holds no other.
  if (task && task.sessionId === undefined) claimTask(task, sessionId);
  return task;
}
