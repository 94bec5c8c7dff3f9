// Leads from a conversation, or from a folder, to its latest task without a search.
import { existsSync } from 'node:fs';
import { stateFolder } from '../state/state-folder.ts';
import { Store } from '../state/store.ts';

const NAME = 'task-owners';

/** By a conversation's id, or by the root of a task that was started in a shell. */
export const taskOwners = new Store<{ id: string }>(NAME, 30);

/** One stat, which is all that the hooks spend on someone who starts no task. */
export function usesTasks(): boolean {
  return existsSync(stateFolder(NAME));
}
