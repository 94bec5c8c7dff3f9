import { homedir, userInfo } from 'node:os';
import { join, resolve } from 'node:path';

/** Where Claude Code keeps the user's own configuration. */
export function userConfigFolder(env: NodeJS.ProcessEnv = process.env): string {
  return resolve(env.CLAUDE_CONFIG_DIR || join(homeFolder(env), '.claude'));
}

function homeFolder(env: NodeJS.ProcessEnv): string {
  // A shell on Windows may set a HOME of its own, which Claude Code does not go by.
  const named = process.platform === 'win32' ? env.USERPROFILE : env.HOME;
  // An empty HOME would make the project's .claude pass for the user's own, which is trusted.
  return named || homedir() || userInfo().homedir;
}
