import { spawnSync } from 'node:child_process';
import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { isolatedEnvironment } from '../../host/offline/session.ts';

export interface Run {
  /** The program and its arguments. */
  command: string[];
  cwd: string;
  /** Called for each run. */
  input?: () => string;
  /** What it must print. A hook exits 0 even when it fails, and failing is quick. */
  prints?: RegExp;
}

/** Runs that are timed as one, such as a validator called for each plugin. */
export type Contender = Run[];

/** The median wall time of each, in milliseconds. They take turns, so that noise hits all alike. */
export function race(contenders: Contender[], rounds: number, home: string): number[] {
  // A first run fills the disk's cache, and the hook's own.
  for (const [first] of contenders) if (first) execute(first, home);
  const times = Array.from({ length: rounds }, () => contenders.map((runs) => timeOf(runs, home)));
  return contenders.map((_, index) => median(times.map((round) => round[index] ?? NaN)));
}

/** The peak resident memory of a Node program, in megabytes. */
export function peakMemory({ command: [node = '', ...args], cwd }: Run, home: string): number {
  const [probe, result] = [join(home, 'memory.cjs'), join(home, 'memory.txt')];
  const write = `require('node:fs').writeFileSync(${JSON.stringify(result)}, String(process.resourceUsage().maxRSS))`;
  writeFileSync(probe, `process.on('exit', () => ${write});`);
  execute({ command: [node, '--require', probe, ...args], cwd }, home);
  return Number(readFileSync(result, 'utf8')) / 1024;
}

function timeOf(runs: Contender, home: string): number {
  const start = performance.now();
  for (const run of runs) execute(run, home);
  return performance.now() - start;
}

function execute(run: Run, home: string): void {
  const {
    command: [program = '', ...args],
    cwd,
    input,
    prints,
  } = run;
  const { error, status, stdout, stderr } = spawnSync(program, args, {
    cwd,
    input: input?.(),
    maxBuffer: Infinity,
    env: isolatedEnvironment(home),
  });
  // A crash is quick, and must not count as a good time.
  if (error || (status !== 0 && stdout.length === 0)) {
    throw new Error(`${program} gave no report in ${cwd}: ${error?.message ?? String(stderr)}`);
  }
  if (prints && !prints.test(String(stdout)))
    throw new Error(`Expected ${String(prints)} in ${cwd}, and got: ${String(stdout)}`);
}

function median(values: number[]): number {
  return values.toSorted((a, b) => a - b)[Math.floor(values.length / 2)] ?? NaN;
}
