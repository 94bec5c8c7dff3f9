import { mkdtempSync, realpathSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { beforeInterruption } from './process/signals.ts';

/** Calls `use` with a private folder, which is removed afterwards, or when claire is stopped. */
export async function withTemporaryFolder<Result>(
  prefix: string,
  use: (folder: string) => Promise<Result>,
): Promise<Result> {
  // On macOS the temporary folder lies behind a link, and programs report the real path.
  const folder = realpathSync.native(mkdtempSync(join(tmpdir(), prefix)));
  const remove = (): void => rmSync(folder, { recursive: true, force: true, maxRetries: 5 });
  const cancel = beforeInterruption(remove);
  try {
    return await use(folder);
  } finally {
    cancel();
    remove();
  }
}
