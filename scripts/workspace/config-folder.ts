import { homedir } from 'node:os';
import { join, resolve } from 'node:path';

/** Where Claude Code keeps the user's own configuration. */
export function userConfigFolder(env: NodeJS.ProcessEnv = process.env): string {
  return resolve(env.CLAUDE_CONFIG_DIR || join(env.HOME || homedir(), '.claude'));
}
