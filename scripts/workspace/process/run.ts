// The one way to run a program with a time limit.
import { spawn, type ChildProcess } from 'node:child_process';
import { existsSync } from 'node:fs';
import { BoundedOutput } from './bounded-output.ts';
import { shellArguments, shellProgram } from './shell.ts';
import { beforeInterruption } from './signals.ts';
import { MARK_VARIABLE, membersOf, signalTree, type Tree } from './tree.ts';

const MAX_OUTPUT = 8 * 1024 * 1024;
/** Between SIGTERM and SIGKILL, in which a program can remove its lock files. */
const GRACE_MS = 1000;
/** How long output is awaited after the exit, since a background process may hold the pipes. */
const DRAIN_MS = 1000;

export interface RunOptions {
  cwd: string;
  timeoutMs: number;
  /** The whole environment. Without it, claire's own. */
  env?: NodeJS.ProcessEnv;
  /** Without it, stdin is the null device. */
  input?: string;
  /** In characters, for each stream. The middle of a longer one is left out. */
  maxOutput?: number;
  /** Picks the lines of that middle which are kept all the same. */
  isNotable?: (line: string) => boolean;
}

type Ending =
  | { ending: 'exited'; exitCode: number }
  | { ending: 'killed'; signal: NodeJS.Signals }
  | { ending: 'timed-out' }
  | { ending: 'not-started'; why: string };

export type Run = Ending & { stdout: string; stderr: string };

interface ShellOptions extends RunOptions {
  /** Sends stderr to stdout, which keeps their order. */
  joinStreams?: boolean;
}

export function runShell(line: string, options: ShellOptions): Promise<Run> {
  const shell = shellProgram();
  if (shell === undefined) return Promise.resolve(notStarted('Git Bash is not installed'));
  return runProgram(shell, shellArguments(shell, line, options.joinStreams ?? false), options);
}

/** Never rejects. */
export async function runProgram(
  program: string,
  args: readonly string[],
  { cwd, timeoutMs, env = process.env, input, maxOutput = MAX_OUTPUT, isNotable }: RunOptions,
): Promise<Run> {
  if (!existsSync(cwd)) return notStarted(`the folder ${cwd} does not exist`);
  const mark = `${process.pid}_${process.hrtime.bigint()}`;
  const marks = [env[MARK_VARIABLE], mark].filter(Boolean).join(',');
  const trees: Tree[] = [];
  // A signal to claire does not reach another process group. Claude Code sends SIGTERM at a hook's
  // time-out, and SIGKILL too soon after for any grace.
  const release = beforeInterruption(() => {
    for (const tree of trees) signalTree(tree, membersOf(tree), 'SIGKILL');
  });
  try {
    const child = spawn(program, args, {
      cwd,
      env: { ...env, [MARK_VARIABLE]: marks },
      stdio: [input === undefined ? 'ignore' : 'pipe', 'pipe', 'pipe'],
      // A process group of its own. On Windows this would open a console instead.
      detached: process.platform !== 'win32',
      windowsHide: true,
    });
    const tree = { pid: await started(child), mark };
    trees.push(tree);
    const stdout = new BoundedOutput(maxOutput, isNotable);
    const stderr = new BoundedOutput(maxOutput, isNotable);
    child.stdout?.setEncoding('utf8').on('data', (chunk: string) => stdout.add(chunk));
    child.stderr?.setEncoding('utf8').on('data', (chunk: string) => stderr.add(chunk));
    // A program is free not to read its input.
    child.stdin?.on('error', () => undefined).end(input);
    const ending = await supervise(child, tree, timeoutMs);
    return { ...ending, stdout: stdout.text(), stderr: stderr.text() };
  } catch (error) {
    return notStarted(error instanceof Error ? error.message : String(error));
  } finally {
    release();
  }
}

function notStarted(why: string): Run {
  return { ending: 'not-started', why, stdout: '', stderr: '' };
}

function started(child: ChildProcess): Promise<number> {
  if (child.pid !== undefined) return Promise.resolve(child.pid);
  return new Promise((_, reject) => child.once('error', reject));
}

async function supervise(child: ChildProcess, tree: Tree, timeoutMs: number): Promise<Ending> {
  const closed = new Promise<true>((resolve) => child.once('close', () => resolve(true)));
  const exited = new Promise<Ending>((resolve) =>
    child.once('exit', (exitCode, signal) =>
      resolve(
        signal ? { ending: 'killed', signal } : { ending: 'exited', exitCode: exitCode ?? 1 },
      ),
    ),
  );
  const ending = await within(timeoutMs, exited);
  if (!ending) {
    const members = membersOf(tree);
    signalTree(tree, members, 'SIGTERM');
    await within(GRACE_MS, closed);
    signalTree(tree, membersOf(tree, members), 'SIGKILL');
  }
  const arePipesFree = await within(DRAIN_MS, closed);
  // A daemon has left the group or let go of the pipes. Anything else would pile up run by run.
  if (!arePipesFree && process.platform !== 'win32') signalTree(tree, [], 'SIGKILL');
  for (const pipe of [child.stdin, child.stdout, child.stderr]) pipe?.destroy();
  child.unref();
  return ending ?? { ending: 'timed-out' };
}

/** Undefined when time runs out first. */
function within<Value>(ms: number, promise: Promise<Value>): Promise<Value | undefined> {
  return new Promise((resolve) => {
    // On a busy machine the timer and the event may both be due, and the event should win.
    const timer = setTimeout(() => setImmediate(resolve, undefined), ms);
    void promise.then((value) => {
      clearTimeout(timer);
      resolve(value);
    });
  });
}
