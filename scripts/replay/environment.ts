// The variables that Claude Code gives a hook.
import { existsSync, mkdtempSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { ENV_FILE_EVENTS } from '../host/hook-environment.ts';
import { pluginDataFolder } from '../workspace/loading/installed-plugins.ts';
import { mergedTexts } from '../workspace/loading/settings-layers.ts';
import type { Declared } from './gather.ts';
import type { Raised } from './session.ts';
import type { Scratch } from './scratch.ts';

/** When claire itself runs in a session, these describe that session and not this hook. */
const PER_HOOK = /^CLAUDE_(PLUGIN_\w+|ENV_FILE)$/;

export function environmentOf(hook: Declared, raised: Raised, scratch: Scratch): NodeJS.ProcessEnv {
  const { request, session } = raised;
  const inherited = Object.entries(request.env).filter(([name]) => !PER_HOOK.test(name));
  const ownFolder = (): string => mkdtempSync(join(scratch.folder, 'hook-'));
  const env: NodeJS.ProcessEnv = {
    CLAUDE_CODE_ENTRYPOINT: 'cli',
    ...Object.fromEntries(inherited),
    ...mergedTexts(session.layers, 'env'),
    CLAUDECODE: '1',
    CLAUDE_PID: String(process.pid),
    CLAUDE_CODE_SESSION_ID: scratch.sessionId,
    CLAUDE_PROJECT_DIR: forShell(request.project),
  };
  if (ENV_FILE_EVENTS.includes(request.event))
    env.CLAUDE_ENV_FILE = forShell(join(ownFolder(), 'env.sh'));

  const { source, block } = hook;
  if (source.pluginId !== undefined) {
    const data = pluginDataFolder(request.userFolder, source.pluginId);
    env.CLAUDE_PLUGIN_ROOT = forShell(source.setup.root);
    env.CLAUDE_PLUGIN_DATA = forShell(existsSync(data) ? data : ownFolder());
    for (const [key, value] of Object.entries(optionsOf(hook, raised)))
      env[`CLAUDE_PLUGIN_OPTION_${key.replace(/\W/g, '_').toUpperCase()}`] = value;
  } else if (block.source === 'skill') {
    env.CLAUDE_PLUGIN_ROOT = forShell(dirname(block.file.path));
  }
  return env;
}

/** The plugin's options that the user has set. Defaults do not reach hooks. */
export function optionsOf({ source }: Declared, { session }: Raised): Record<string, string> {
  const layers = session.layers.filter(({ scope }) => scope === 'user' || scope === 'managed');
  return mergedTexts(layers, 'pluginConfigs', source.pluginId ?? '', 'options');
}

/** Git Bash would take a Windows path's backslashes for escapes. */
function forShell(path: string): string {
  return process.platform === 'win32' ? path.replaceAll('\\', '/') : path;
}
