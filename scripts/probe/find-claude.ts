// Which `claude` to start, and how.
import { closeSync, openSync, readFileSync, readSync } from 'node:fs';
import { delimiter, dirname, isAbsolute, join, resolve } from 'node:path';
import { Disk, realPath } from '../workspace/disk.ts';
import { isWithin } from '../workspace/paths.ts';
import { UserError } from '../workspace/user-error.ts';

const NAMES = process.platform === 'win32' ? ['claude.exe', 'claude.cmd'] : ['claude'];
/** The line of npm's batch file that hands its arguments to the real program. */
const SHIM_TARGET = /"%~?dp0%?\\([^"]+)"\s+%\*/;

/** Passes over one inside `repository`, where `npm run` and direnv put folders on PATH. */
export function findClaude(searchPath: string, repository: string): string {
  const disk = new Disk();
  const candidates = searchPath
    .split(delimiter)
    .filter((folder) => isAbsolute(folder))
    .flatMap((folder) => NAMES.map((name) => join(folder, name)))
    .filter((path) => disk.kind(path) === 'file' && disk.isExecutable(path) !== false);
  const found = candidates.find((path) =>
    [dirname(path), path].every((part) => !isWithin(repository, realPath(part) ?? part)),
  );
  if (found !== undefined) return found;
  throw new UserError(
    candidates[0] === undefined
      ? 'There is no claude on PATH. Install Claude Code, or name its program with --claude.'
      : `The only claude on PATH, ${candidates[0]}, lies in the probed repository and was not run. If you trust it, name it with --claude.`,
  );
}

/** The program and its first arguments. No shell is involved, and no `node` from PATH. */
export function commandFor(binary: string): [string, ...string[]] {
  if (new Disk().kind(binary) !== 'file') throw new UserError(`There is no program at ${binary}.`);
  const program = /\.(cmd|bat)$/i.test(binary) ? behindShim(binary) : binary;
  return isNodeScript(program) ? [process.execPath, program] : [program];
}

function behindShim(shim: string): string {
  const target = SHIM_TARGET.exec(readFileSync(shim, 'utf8'))?.[1];
  if (target !== undefined) return resolve(dirname(shim), ...target.split('\\'));
  throw new UserError(`Cannot tell what ${shim} starts. Name that program with --claude.`);
}

function isNodeScript(path: string): boolean {
  if (/\.[cm]?js$/i.test(path)) return true;
  const head = Buffer.alloc(128);
  const descriptor = openSync(path, 'r');
  readSync(descriptor, head);
  closeSync(descriptor);
  return /^#!.*\bnode\b/.test(head.toString('latin1'));
}
