import { mkdtempSync, realpathSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';

const ENDING_SIGNALS = ['SIGINT', 'SIGTERM', 'SIGHUP'] as const;

/** Calls `use` with a private folder, which is removed afterwards, or when claire is stopped. */
export async function withScratch<Result>(
  use: (folder: string) => Promise<Result>,
): Promise<Result> {
  const folder = realpathSync.native(mkdtempSync(join(tmpdir(), 'claire-probe-')));
  const remove = (): void => {
    rmSync(folder, { recursive: true, force: true, maxRetries: 5 });
    for (const signal of ENDING_SIGNALS) process.off(signal, stop);
  };
  // Deferred, so that the listener which ends Claude Code has run, and nothing writes any more.
  const stop = (signal: NodeJS.Signals): void =>
    process.nextTick(() => {
      remove();
      process.kill(process.pid, signal);
    });
  for (const signal of ENDING_SIGNALS) process.on(signal, stop);
  try {
    return await use(folder);
  } finally {
    remove();
  }
}
