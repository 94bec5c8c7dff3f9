import { mkdirSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { userConfigFolder } from '../config-folder.ts';

/** One of claire's own folders. They are not the plugin's data folder, because Bash is not told that. */
export function stateFolder(name: string, env: NodeJS.ProcessEnv = process.env): string {
  return join(resolve(env.CLAIRE_HOME || join(userConfigFolder(env), 'claire')), name);
}

/** What claire stores is private to the user. */
export function ensurePrivateFolder(folder: string): void {
  mkdirSync(folder, { recursive: true, mode: 0o700 });
}

export const PRIVATE_FILE_MODE = 0o600;
