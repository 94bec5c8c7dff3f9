// Runs one matching handler, and reads its answer.
import { readAnswer, type HookAnswer } from '../host/hook-answer.ts';
import { defaultTimeout } from '../host/hook-handler.ts';
import { nodeAt } from '../syntax/tree.ts';
import { Disk } from '../workspace/disk.ts';
import { mergedList } from '../workspace/loading/settings-layers.ts';
import type { Run } from '../workspace/process/run.ts';
import { environmentOf, optionsOf } from './environment.ts';
import { isBackground, isOn, textOf, type Declared } from './gather.ts';
import type { Raised } from './session.ts';
import type { ReplayRequest } from './request.ts';
import { runCommand } from './run-command.ts';
import { runHttp } from './run-http.ts';
import type { Scratch } from './scratch.ts';

export interface HookRun {
  run: Run;
  milliseconds: number;
  answer: HookAnswer;
  /** What it wrote to `CLAUDE_ENV_FILE`. */
  envFile: string;
}

export const DRY_RUN = 'This is a dry run.';

/** Timers overflow beyond this. */
const MAX_TIMEOUT_MS = 2 ** 31 - 1;
const MAX_OUTPUT = 1024 * 1024;

/** Why claire leaves a handler alone that Claude Code would start. */
export function whyNotRun(hook: Declared, { dryRun, sendHttp }: ReplayRequest): string | undefined {
  const type = textOf(hook, 'type');
  if (type === 'prompt' || type === 'agent') return `It needs a model, being of type "${type}".`;
  if (type === 'mcp_tool') return "It needs a session's MCP server.";
  if (dryRun) return DRY_RUN;
  if (type === 'http' && !sendHttp)
    return 'It would post to a real server. Add --send-http for that.';
  return undefined;
}

export async function runHook(hook: Declared, raised: Raised, scratch: Scratch): Promise<HookRun> {
  const { request, session, payload } = raised;
  const timeout = nodeAt(hook.node, 'timeout');
  const seconds = timeout?.type === 'number' ? timeout.value : defaultTimeout(request.event);
  const env = environmentOf(hook, raised, scratch);
  const start = performance.now();
  const run = await (textOf(hook, 'type') === 'http' ? runHttp : runCommand)(hook, {
    cwd: String(payload.cwd),
    env,
    options: optionsOf(hook, raised),
    headerVariables: mergedList(session.layers, 'httpHookAllowedEnvVars'),
    maxOutput: MAX_OUTPUT,
    input: `${JSON.stringify(payload)}\n`,
    timeoutMs: Math.min(Math.ceil(seconds * 1000), MAX_TIMEOUT_MS),
  });
  const milliseconds = Math.round(performance.now() - start);
  const answer = answerOf(request.event, run, seconds);
  return {
    run,
    milliseconds,
    answer: isBackground(hook) ? inBackground(hook, run, answer) : answer,
    envFile: (env.CLAUDE_ENV_FILE && new Disk().text(env.CLAUDE_ENV_FILE)?.text) ?? '',
  };
}

function answerOf(event: string, run: Run, seconds: number): HookAnswer {
  switch (run.ending) {
    case 'exited':
      return readAnswer(event, run);
    case 'timed-out': {
      const why = `It was ended after ${seconds} s. Its output is dropped, and it blocks nothing.`;
      return { toModel: [], toUser: [], ignored: [why] };
    }
    case 'killed':
      return readAnswer(event, { ...run, exitCode: 1, stderr: `Ended by ${run.signal}.` });
    case 'not-started':
      return { toModel: [], toUser: [`Hook error: ${run.why}`], ignored: [] };
  }
}

/** Nothing waits for it. Its context arrives with a later turn, and its decision never counts. */
function inBackground(hook: Declared, run: Run, answer: HookAnswer): HookAnswer {
  const wakes = isOn(hook, 'asyncRewake') && run.ending === 'exited' && run.exitCode === 2;
  const late = wakes ? [run.stderr.trim() || run.stdout.trim()] : answer.toModel;
  const decides = answer.decision !== undefined || answer.halts;
  return {
    toModel: decides && !wakes ? [] : late,
    toUser: [],
    ignored: [
      ...answer.ignored,
      ...(decides ? ['It runs in the background, so it cannot block or decide anything.'] : []),
    ],
  };
}
