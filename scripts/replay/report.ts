// What a replay hands back. These names are those of `--format json`.
import type { Fields } from '../host/hook-json.ts';
import type { Decision } from '../host/hook-ruling.ts';
import { lineNumberAt } from '../syntax/span.ts';
import { nodeAt, stringAt, stringsOf } from '../syntax/tree.ts';
import { portablePath } from '../workspace/paths.ts';
import type { Run } from '../workspace/process/run.ts';
import { isBackground, isInFrontmatter, textOf, type Declared } from './gather.ts';
import type { Miss } from './obstacles.ts';
import type { HookRun } from './run.ts';
import type { Verdict } from './verdict.ts';

interface Identity {
  scope: string;
  file: string;
  line: number;
  type: string;
  matcher: string | undefined;
  /** Its command line, URL, prompt or MCP tool. */
  handler: string;
  async: boolean;
}

export interface RanHook extends Identity {
  status: 'ran';
  ending: Run['ending'];
  exitCode: number | undefined;
  milliseconds: number;
  stdout: string;
  stderr: string;
  decision: Decision | undefined;
  ignored: string[];
  /** The names of the variables that it left for Bash in `CLAUDE_ENV_FILE`. */
  exports: string[];
}

export type HookReport =
  | RanHook
  /** It matches, or may match, and claire did not run it. */
  | (Identity & { status: 'not-run'; why: string })
  | (Identity & { status: 'skipped'; cause: Miss['cause']; why: string });

export interface Replay {
  event: string;
  payload: Fields;
  hooks: HookReport[];
  /** Faults that may keep further hooks from being read at all. */
  faults: { rule: string; file: string; line: number; message: string }[];
  notes: string[];
  verdict: Verdict;
  halts: boolean;
  updatedInput: Fields | undefined;
  modelSees: string[];
  userSees: string[];
  /** How long Claude Code would wait: the slowest hook that is not in the background. */
  milliseconds: number;
}

export function identify(hook: Declared, project: string): Identity {
  const { block, source, group, node } = hook;
  const isLocal = source.setup.settings.some(
    ({ file, scope }) => file === block.file && scope === 'local',
  );
  const args = stringsOf(nodeAt(node, 'args')).map(({ value }) => value);
  const parts = ['command', 'url', 'prompt', 'server', 'tool'].map((key) => textOf(hook, key));
  return {
    scope: isInFrontmatter(hook) ? block.source : isLocal ? 'local' : source.scope,
    file: portablePath(project, block.file.path),
    line: lineNumberAt(block.file.text, node.span.start),
    type: textOf(hook, 'type') ?? '',
    matcher: stringAt(group, 'matcher')?.value,
    handler: [...parts, ...args].filter(Boolean).join(' '),
    async: isBackground(hook),
  };
}

export function describeRun(result: HookRun): Omit<RanHook, keyof Identity> {
  const { run, milliseconds, answer, envFile } = result;
  return {
    status: 'ran',
    ending: run.ending,
    exitCode: run.ending === 'exited' ? run.exitCode : undefined,
    milliseconds,
    stdout: run.stdout,
    stderr: run.stderr,
    decision: answer.decision,
    ignored: answer.ignored,
    exports: [...new Set(envFile.match(/(?<=^(?:export|declare -x) )\w+(?==)/gm))],
  };
}
