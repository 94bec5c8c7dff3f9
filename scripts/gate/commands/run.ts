// Runs a command of claire.yaml, and says how it went.
import { existsSync } from 'node:fs';
import { constants } from 'node:os';
import { delimiter, join, sep } from 'node:path';
import { count } from '../../syntax/phrases.ts';
import type { ConfiguredCommand } from '../../workspace/config/settings.ts';
import { isTrusted } from '../../workspace/config/trust.ts';
import { repositoryRoot } from '../../workspace/git/repository.ts';
import { upFrom } from '../../workspace/paths.ts';
import { runShell, type Run } from '../../workspace/process/run.ts';
import { digestOf, isFailureLine } from './digest.ts';
import { FILE_VARIABLE, withFileVariable } from './file-argument.ts';
import type { Outcome } from './outcome.ts';
import { startFault } from './start-fault.ts';

export { noticeFor, type Outcome } from './outcome.ts';

const SIGNAL_EXIT_BASE = 128;

export interface Occasion {
  root: string;
  /** A `Date.now()` value, which caps the command's own time-out. */
  deadline: number;
  /** The absolute path that `{file}` stands for. */
  file?: string;
  /** The root's counterpart in a worktree. The command runs there, on the root's approval. */
  folder?: string;
}

export async function runConfigured(
  command: ConfiguredCommand,
  { root, deadline, file, folder = root }: Occasion,
): Promise<Outcome> {
  if (!existsSync(root)) return { result: 'not-started', why: "the project's folder is gone" };
  if (!isTrusted(root, command)) return { result: 'untrusted' };
  const timeLeft = deadline - Date.now();
  if (timeLeft <= 0) return { result: 'not-started', why: 'earlier commands used up the time' };

  const line = file === undefined ? command.run : withFileVariable(command.run);
  const ownLimit = command.timeout * 1000;
  const run = await runShell(line, {
    joinStreams: true,
    isNotable: isFailureLine,
    cwd: folder,
    env: environmentFor([folder, root], file),
    timeoutMs: Math.min(ownLimit, timeLeft),
  });
  if (run.ending === 'not-started') return { result: 'not-started', why: run.why };
  if (run.ending !== 'timed-out') return outcomeOf(run);
  const why =
    ownLimit <= timeLeft
      ? `it ran longer than its timeout of ${count(command.timeout, 'second')}`
      : 'the time for all commands together ran out';
  return { result: 'timed-out', why };
}

function outcomeOf(run: Extract<Run, { ending: 'exited' | 'killed' }>): Outcome {
  const exitCode =
    run.ending === 'exited' ? run.exitCode : SIGNAL_EXIT_BASE + constants.signals[run.signal];
  if (exitCode === 0) return { result: 'passed' };
  const digest = digestOf(run.stdout + run.stderr);
  const why = startFault(exitCode, digest);
  return why === undefined
    ? { result: 'failed', exitCode, digest }
    : { result: 'not-started', why };
}

function environmentFor(folders: string[], file: string | undefined): NodeJS.ProcessEnv {
  // A workspace's tools may be installed at the top of its repository.
  const homes = new Set(folders.flatMap((one) => upFrom(one, repositoryRoot(one) ?? one)));
  const tools = [...homes].map((home) => join(home, 'node_modules', '.bin'));
  // Windows spells it `Path`, and a second spelling would hide one of the two.
  const pathKey = Object.keys(process.env).find((key) => /^path$/i.test(key) && sep === '\\');
  return {
    ...process.env,
    [pathKey ?? 'PATH']: [...tools, process.env.PATH].filter(Boolean).join(delimiter),
    CI: '1',
    NO_COLOR: '1',
    FORCE_COLOR: undefined,
    [FILE_VARIABLE]: file?.split(sep).join('/'),
  };
}
