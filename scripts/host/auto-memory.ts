// The notes that Claude keeps for itself about a repository.
import { join } from 'node:path';

const MAX_LINES = 200;
const MAX_CHARACTERS = 25_000;

/** `root`: the top of the repository, or the working folder outside of one. */
export function autoMemoryIndex(userFolder: string, root: string): string {
  return join(userFolder, 'projects', root.replace(/[^a-z\d]/gi, '-'), 'memory', 'MEMORY.md');
}

/** The part of the index that is sent. */
export function autoMemoryHead(text: string): string {
  return text.slice(0, MAX_CHARACTERS).split('\n').slice(0, MAX_LINES).join('\n');
}
