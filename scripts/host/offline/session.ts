// Runs the real Claude Code headless, cut off from the user's environment, account and network.
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { delimiter, dirname } from 'node:path';
import { text as readText } from 'node:stream/consumers';
import { startScriptedApi, type ModelRequest, type Turn } from './scripted-api.ts';

export interface Sandbox {
  binary: string;
  cwd: string;
  /** A throw-away folder. */
  home: string;
  env?: Record<string, string>;
}

export interface Output {
  exitCode: number | null;
  stdout: string;
  stderr: string;
}

export interface Script {
  prompt?: string;
  turns?: Turn[];
  args?: string[];
}

export interface Session extends Output {
  requests: ModelRequest[];
  /** The `system/init` event: the agents, skills, commands, plugins and servers that loaded. */
  init: Record<string, unknown> | undefined;
}

const TIMEOUT_MS = 90_000;

/** Some sub-commands, such as `doctor`, call out whatever the base URL is. As a proxy, this stops them. */
const CLOSED_PORT = 'http://127.0.0.1:9';

/** An environment that holds nothing of the user's, and leads nowhere but loopback. */
export function isolatedEnvironment(home: string): Record<string, string> {
  return {
    PATH: [dirname(process.execPath), '/usr/bin', '/bin'].join(delimiter),
    HOME: home,
    TMPDIR: home,
    SHELL: '/bin/bash',
    ANTHROPIC_API_KEY: 'placeholder',
    ANTHROPIC_BASE_URL: CLOSED_PORT,
    HTTPS_PROXY: CLOSED_PORT,
    NO_PROXY: '127.0.0.1,localhost',
    CLAUDE_CODE_DISABLE_NONESSENTIAL_TRAFFIC: '1',
    DISABLE_AUTOUPDATER: '1',
    NO_UPDATE_NOTIFIER: '1',
  };
}

/** Runs one of the program's own sub-commands, such as `plugin validate`. */
export async function runClaude(sandbox: Sandbox, args: string[]): Promise<Output> {
  const child = spawn(sandbox.binary, args, {
    cwd: sandbox.cwd,
    stdio: ['ignore', 'pipe', 'pipe'],
    timeout: TIMEOUT_MS,
    env: { ...isolatedEnvironment(sandbox.home), ...sandbox.env },
  });
  const [stdout, stderr] = await Promise.all([
    readText(child.stdout),
    readText(child.stderr),
    once(child, 'close'),
  ]);
  return { exitCode: child.exitCode, stdout, stderr };
}

/** Runs one conversation against the scripted API. */
export async function runSession(
  sandbox: Sandbox,
  script: Script = {},
  run = runClaude,
): Promise<Session> {
  const { prompt = 'go', turns = [], args = [] } = script;
  const api = await startScriptedApi(turns);
  try {
    const output = await run({ ...sandbox, env: { ...sandbox.env, ANTHROPIC_BASE_URL: api.url } }, [
      '-p',
      prompt,
      '--output-format',
      'stream-json',
      '--verbose',
      '--include-hook-events',
      ...args,
    ]);
    const init = eventsIn(output.stdout).find((event) => event.subtype === 'init');
    return { ...output, requests: api.requests, init };
  } finally {
    api.close();
  }
}

/** The events of `stream-json` output. A wrapper's chatter, or a line cut short, is passed over. */
export function eventsIn(stdout: string): Record<string, unknown>[] {
  return stdout
    .split('\n')
    .filter((line) => line.startsWith('{'))
    .flatMap((line) => {
      try {
        return [JSON.parse(line) as Record<string, unknown>];
      } catch {
        return [];
      }
    });
}
