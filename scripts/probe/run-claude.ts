// Two short runs of Claude Code: a conversation of one turn, then questions about its own state.
import { join } from 'node:path';
import { eventsIn, isolatedEnvironment, runSession } from '../host/offline/session.ts';
import type { Output, Sandbox, Session } from '../host/offline/session.ts';
import { runProgram, type Run } from '../workspace/process/run.ts';
import { shellProgram } from '../workspace/process/shell.ts';
import { UserError } from '../workspace/user-error.ts';
import { commandFor } from './find-claude.ts';

/** The copy holds no hooks or servers. These also stop any that Markdown declares. */
const SAFEGUARDS = [
  '--strict-mcp-config',
  '--settings',
  JSON.stringify({ disableAllHooks: true, disableSkillShellExecution: true }),
];
const QUESTIONS = ['initialize', 'get_context_usage'];
const STREAMING = '-p --input-format stream-json --output-format stream-json --verbose'.split(' ');

export interface Launch extends Sandbox {
  plugins: string[];
  timeoutMs: number;
}

export async function converse(launch: Launch): Promise<Session> {
  const session = await runSession(launch, { args: argumentsOf(launch) }, async (sandbox, args) =>
    outputOf(await start({ ...launch, ...sandbox }, args), launch),
  );
  if (session.requests.length > 0) return session;
  const lastWords = (session.stderr.trim() || session.stdout.trim()).split('\n').at(-1);
  throw new UserError(
    `${launch.binary} exited with code ${session.exitCode} before it called the scripted API. ${
      lastWords ? `It said: ${lastWords.slice(0, 300)}` : 'Is it Claude Code?'
    }`,
  );
}

/** The events that hold the answers. A build that does not know the questions gives none. */
export async function question(launch: Launch): Promise<unknown[]> {
  const input = QUESTIONS.map((subtype) =>
    JSON.stringify({ type: 'control_request', request_id: subtype, request: { subtype } }),
  ).join('\n');
  const { stdout } = await start(launch, [...STREAMING, ...argumentsOf(launch)], `${input}\n`);
  return eventsIn(stdout);
}

function argumentsOf({ plugins }: Launch): string[] {
  return [...SAFEGUARDS, ...plugins.flatMap((root) => ['--plugin-dir', root])];
}

function start(launch: Launch, args: string[], input?: string): Promise<Run> {
  const { binary, cwd, home, timeoutMs } = launch;
  const [program, ...first] = commandFor(binary);
  const env = { ...isolatedEnvironment(home), ...windowsEnvironment(home), ...launch.env };
  return runProgram(program, [...first, ...args], { cwd, env, timeoutMs, input });
}

function windowsEnvironment(home: string): NodeJS.ProcessEnv {
  if (process.platform !== 'win32') return {};
  return {
    SystemRoot: process.env.SystemRoot,
    USERPROFILE: home,
    APPDATA: join(home, 'AppData', 'Roaming'),
    LOCALAPPDATA: join(home, 'AppData', 'Local'),
    TEMP: home,
    TMP: home,
    CLAUDE_CODE_GIT_BASH_PATH: shellProgram(),
  };
}

function outputOf(run: Run, { binary, timeoutMs }: Launch): Output {
  switch (run.ending) {
    case 'exited':
      return run;
    case 'killed':
      throw new UserError(`${binary} was ended by ${run.signal}.`);
    case 'not-started':
      throw new UserError(`${binary} could not be started: ${run.why}.`);
    case 'timed-out':
      throw new UserError(
        `${binary} did not finish in ${timeoutMs / 1000} s and was stopped. --timeout allows longer.`,
      );
  }
}
