import { watch, type FSWatcher } from 'node:fs';

/** Editors save a file in several steps. */
const SETTLE_MS = 100;

/**
 * Calls `run` now and after each change in the folders that it returned. They are watched singly,
 * because a recursive watch would take in node_modules.
 */
export function rerunOnChange(
  run: () => readonly string[],
  onError: (error: unknown) => void,
): void {
  let watchers: FSWatcher[] = [];
  let timer: NodeJS.Timeout | undefined;

  function schedule(): void {
    clearTimeout(timer);
    timer = setTimeout(() => {
      try {
        runAndWatch();
      } catch (error) {
        onError(error);
      }
    }, SETTLE_MS);
  }

  function runAndWatch(): void {
    const previous = watchers;
    watchers = run().flatMap((folder) => watchFolder(folder, schedule));
    for (const watcher of previous) watcher.close();
  }

  runAndWatch();
}

function watchFolder(folder: string, onChange: () => void): FSWatcher[] {
  try {
    return [watch(folder, onChange).on('error', onChange)];
  } catch (error) {
    const { code } = error as NodeJS.ErrnoException;
    // A folder that is gone or closed to us shows up in its parent's events.
    if (code === 'ENOENT' || code === 'EACCES') return [];
    throw error;
  }
}
