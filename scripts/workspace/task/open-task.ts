// Whose task it is. A conversation sees its own and no other conversation's, so that two in one
// folder stay apart and a forgotten one troubles nobody.
import { realPath } from '../disk.ts';
import { repositoryRoot } from '../git/repository.ts';
import { taskOwners } from './owners.ts';
import { recordOnTask } from './records.ts';
import { readTask, tasksAround, type Task } from './task.ts';

/** After this long untouched, a task is found only by its own conversation or by its id. */
const FORGOTTEN_AFTER_MS = 12 * 60 * 60 * 1000;

export interface Caller {
  cwd: string;
  /** Undefined in a plain shell. */
  sessionId: string | undefined;
}

/** Claude Code tells Bash the conversation's id, and a subagent's Bash the same one. */
export function currentCaller(): Caller {
  return { cwd: process.cwd(), sessionId: process.env.CLAUDE_CODE_SESSION_ID || undefined };
}

/**
 * For a conversation: its own, else one that a shell has started here and nobody has taken up.
 * For a shell: the latter, else the only one that is being worked on here.
 */
export function openTask({ cwd, sessionId }: Caller = currentCaller()): Task | undefined {
  if (sessionId !== undefined) return ownTask(sessionId) ?? unclaimedTask(cwd);
  const active = tasksAround(cwd).filter((task) => !task.end && !isForgotten(task));
  return unclaimedTask(cwd) ?? (active.length === 1 ? active[0] : undefined);
}

/** Makes the task this conversation's, and no longer any other's. */
export function claimTask(
  { id, sessionId: owner }: Pick<Task, 'id' | 'sessionId'>,
  sessionId: string,
): void {
  if (owner !== sessionId) recordOnTask(id, { kind: 'claim', sessionId });
  taskOwners.write(sessionId, { id });
}

export function taskRoot(cwd: string): string {
  const folder = realPath(cwd) ?? cwd;
  return repositoryRoot(folder) ?? folder;
}

function ownTask(sessionId: string): Task | undefined {
  const task = openTaskOf(sessionId);
  return task?.sessionId === sessionId ? task : undefined;
}

function unclaimedTask(cwd: string): Task | undefined {
  const task = openTaskOf(taskRoot(cwd));
  return task && task.sessionId === undefined && !isForgotten(task) ? task : undefined;
}

function openTaskOf(owner: string): Task | undefined {
  const id = taskOwners.read(owner)?.id;
  const task = id === undefined ? undefined : readTask(id);
  return task?.end ? undefined : task;
}

function isForgotten({ changedAt }: Task): boolean {
  return Date.now() - Date.parse(changedAt) > FORGOTTEN_AFTER_MS;
}
