// Ends a process and everything that it started.
import { spawnSync } from 'node:child_process';
import { readdirSync, readFileSync } from 'node:fs';
import { dirname } from 'node:path';

const HELPER_TIMEOUT_MS = 5000;

/** Every descendant inherits this variable, so one that was orphaned can still be told. */
export const MARK_VARIABLE = 'CLAIRE_RUN';

export interface Tree {
  /** The first process, which leads a process group of its own. */
  pid: number;
  mark: string;
}

interface Process {
  pid: number;
  parent: number;
  group: number;
  marks: string[];
}

/** The processes of the tree that run now. `known` are earlier members, which may be orphans since. */
export function membersOf({ pid, mark }: Tree, known: readonly number[] = []): number[] {
  if (process.platform === 'win32') return [];
  const all = process.platform === 'linux' ? processesInProc() : processesFromPs();
  const members = new Set(
    all.filter((one) => one.group === pid || one.marks.includes(mark) || known.includes(one.pid)),
  );
  // A set's iteration takes in what is added meanwhile, so this reaches every generation.
  for (const member of members)
    for (const child of all.filter(({ parent }) => parent === member.pid)) members.add(child);
  return [...members].map((member) => member.pid);
}

export function signalTree(
  { pid }: Tree,
  members: readonly number[],
  signal: NodeJS.Signals,
): void {
  if (process.platform === 'win32') {
    // Not from the project's folder, where Windows would look for the program first.
    const options = {
      cwd: dirname(process.execPath),
      windowsHide: true,
      timeout: HELPER_TIMEOUT_MS,
    };
    spawnSync('taskkill', ['/pid', String(pid), '/t', '/f'], options);
    return;
  }
  for (const target of [-pid, ...members]) {
    try {
      process.kill(target, signal);
    } catch {
      // It has ended already.
    }
  }
}

/** Slim containers have no `ps`. */
function processesInProc(): Process[] {
  return readdirSync('/proc')
    .filter((name) => /^\d+$/.test(name))
    .flatMap((name) => {
      const stat = readOrEmpty(`/proc/${name}/stat`);
      if (stat === '') return [];
      const [, parent, group] = stat.slice(stat.lastIndexOf(')') + 2).split(' ');
      const marks = marksIn(readOrEmpty(`/proc/${name}/environ`));
      return { pid: Number(name), parent: Number(parent), group: Number(group), marks };
    });
}

function processesFromPs(): Process[] {
  const environment = process.platform === 'darwin' ? ['-E'] : [];
  const args = ['-A', '-ww', ...environment, '-o', 'pid=,ppid=,pgid=,command='];
  const { stdout, error } = spawnSync('ps', args, {
    encoding: 'utf8',
    timeout: HELPER_TIMEOUT_MS,
    maxBuffer: Infinity,
  });
  if (error) return [];
  return [...stdout.matchAll(/^ *(\d+) +(\d+) +(\d+) .*/gm)].map(([line, pid, parent, group]) => ({
    pid: Number(pid),
    parent: Number(parent),
    group: Number(group),
    marks: marksIn(line),
  }));
}

function marksIn(environment: string): string[] {
  return new RegExp(`${MARK_VARIABLE}=([\\w,]+)`).exec(environment)?.[1]?.split(',') ?? [];
}

function readOrEmpty(path: string): string {
  try {
    return readFileSync(path, 'latin1');
  } catch {
    return '';
  }
}
