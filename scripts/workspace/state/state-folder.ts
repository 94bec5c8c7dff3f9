import {
  existsSync,
  mkdirSync,
  readdirSync,
  readFileSync,
  renameSync,
  rmSync,
  statSync,
  writeFileSync,
} from 'node:fs';
import { dirname, join, resolve } from 'node:path';
import { userConfigFolder } from '../config/config-folder.ts';

/** One of claire's own folders. They are not the plugin's data folder, because Bash is not told that. */
export function stateFolder(name: string, env: NodeJS.ProcessEnv = process.env): string {
  return join(resolve(env.CLAIRE_HOME || join(userConfigFolder(env), 'claire')), name);
}

/** What claire stores is private to the user. */
export function ensurePrivateFolder(folder: string): void {
  mkdirSync(folder, { recursive: true, mode: 0o700 });
}

export const PRIVATE_FILE_MODE = 0o600;

/** A reader sees the old text or the new one, whoever else writes and whenever a writer is killed. */
export function writePrivately(path: string, content: string | Buffer): void {
  ensurePrivateFolder(dirname(path));
  const unfinished = `${path}.${process.pid}`;
  try {
    writeFileSync(unfinished, content, { mode: PRIVATE_FILE_MODE });
    renameSync(unfinished, path);
  } catch (error) {
    rmSync(unfinished, { force: true });
    throw error;
  }
}

/** Undefined where there is no ordinary file: opening a FIFO would wait for ever. */
export function readStored(path: string): string | undefined {
  return statSync(path, { throwIfNoEntry: false })?.isFile()
    ? readFileSync(path, 'utf8')
    : undefined;
}

const DAY_MS = 24 * 60 * 60 * 1000;

/** The newest first. Another process may remove one at any moment. */
export function filesIn(folder: string): { path: string; modified: number }[] {
  if (!existsSync(folder)) return [];
  return readdirSync(folder)
    .flatMap((name) => {
      const path = join(folder, name);
      const stats = statSync(path, { throwIfNoEntry: false });
      return stats?.isFile() ? [{ path, modified: stats.mtimeMs }] : [];
    })
    .sort((a, b) => b.modified - a.modified);
}

export function pruneOlderThan(folder: string, days: number): void {
  for (const { path, modified } of filesIn(folder)) {
    if (Date.now() - modified > days * DAY_MS) rmSync(path, { force: true });
  }
}
