// The one way to call git. A repository's own configuration can name programs for git to run, and
// each of those is switched off here.
import type * as ChildProcess from 'node:child_process';
import { devNull } from 'node:os';
import { dirname, resolve } from 'node:path';
import { UserError } from '../user-error.ts';

type Setting = [key: string, value: string];

/** Git waits for ever on a FIFO in the place of a .gitignore. A hook has 60 seconds. */
const TIMEOUT_SECONDS = 45;

const INERT: Setting[] = [
  ['core.fsmonitor', ''],
  ['core.hooksPath', devNull],
  ['protocol.allow', 'never'],
  ['log.showSignature', 'false'],
];

// prettier-ignore
const OPENS_NO_WORKING_FILE = new Set([
  'cat-file', 'check-attr', 'check-ignore', 'config', 'ls-files', 'ls-tree', 'merge-base',
  'rev-list', 'rev-parse',
]);

/** With another option, such as `--modified` or `--filters`, even those may run a filter. */
// prettier-ignore
const PLAIN_OPTIONS = new Set([
  '-1', '-r', '-z', '--', '--absolute-git-dir', '--all', '--batch', '--batch-check', '--count',
  '--end-of-options', '--exclude-standard', '--full-history', '--get-regexp', '--git-path',
  '--max-count=1', '--name-only', '--others', '--quiet', '--stdin', '--verbose', '--verify',
]);

/** What git printed, or undefined when it failed. */
export function git(cwd: string, args: string[], input?: string): string | undefined {
  return gitBytes(cwd, args, input)?.toString();
}

/** For callers that can do without git: undefined also when it cannot be run. */
export function gitIfInstalled(cwd: string, args: string[], input?: string): string | undefined {
  try {
    return git(cwd, args, input);
  } catch (error) {
    if (error instanceof UserError) return undefined;
    throw error;
  }
}

/** For output that need not be UTF-8. */
export function gitBytes(cwd: string, args: string[], input?: string): Buffer | undefined {
  return run(cwd, args, mayRunFilter(args) ? [...INERT, ...filtersOff(cwd)] : INERT, input);
}

/** The fields of output that was asked for with `-z`. */
export function nulSeparated(output: string | undefined): string[] {
  return output?.split('\0').slice(0, -1) ?? [];
}

/** Asking for the filters takes a process of its own, which most calls can do without. */
function mayRunFilter([command = '', ...rest]: string[]): boolean {
  const options = rest.filter((word) => word.startsWith('-'));
  return !OPENS_NO_WORKING_FILE.has(command) || options.some((name) => !PLAIN_OPTIONS.has(name));
}

/** To compare a file with the index, git passes it through the filter that its attributes name. */
function filtersOff(cwd: string): Setting[] {
  const keys = run(cwd, ['config', '-z', '--name-only', '--get-regexp', '^filter\\.'], INERT);
  return nulSeparated(keys?.toString()).map((key) => [key, '']);
}

function run(cwd: string, args: string[], settings: Setting[], input?: string): Buffer | undefined {
  // eslint-disable-next-line @typescript-eslint/no-require-imports -- it is slow to load, and most hooks never call git
  const { spawnSync } = require('node:child_process') as typeof ChildProcess;
  // `-c` outranks an inherited `-c`, and works before git 2.31 too. But it cannot set a key that
  // holds an equals sign, as the variables can.
  const flags = settings.flatMap(([key, value]) =>
    key.includes('=') ? [] : ['-c', `${key}=${value}`],
  );
  // CI often sets safe.directory by the same variables, so claire's come after those.
  const inherited = Number(process.env.GIT_CONFIG_COUNT) || 0;
  const overrides = settings.flatMap(([key, value], index): Setting[] => [
    [`GIT_CONFIG_KEY_${inherited + index}`, key],
    [`GIT_CONFIG_VALUE_${inherited + index}`, value],
  ]);
  const { error, status, stdout } = spawnSync('git', ['-C', resolve(cwd), ...flags, ...args], {
    // Windows looks for a program in the working folder first, and a repository may hold a git.exe.
    cwd: dirname(process.execPath),
    input,
    maxBuffer: Infinity,
    timeout: TIMEOUT_SECONDS * 1000,
    windowsHide: true,
    env: {
      ...process.env,
      ...Object.fromEntries(overrides),
      GIT_CONFIG_COUNT: String(inherited + settings.length),
      GIT_ALLOW_PROTOCOL: 'none',
      GIT_OPTIONAL_LOCKS: '0',
      // Some editors set this, and `:(literal)` would then be read as part of a name.
      GIT_LITERAL_PATHSPECS: '0',
    },
  });
  if (error) throw new UserError(startFault(error));
  return status === 0 ? stdout : undefined;
}

function startFault({ code, message }: NodeJS.ErrnoException): string {
  if (code === 'ENOENT') return 'This needs git, and git is not on PATH.';
  if (code === 'ETIMEDOUT')
    return `git gave no answer in ${TIMEOUT_SECONDS} seconds. See whether \`git status\` does.`;
  return `git could not be run: ${message}.`;
}
