// Whether what a script runs is fit to be run unattended.
import type { Task } from '../stack.ts';
import type { Call } from './script-calls.ts';

const DOES_NOTHING = /^(?:echo|exit|true|false|printf|:)?$/;

const STAYS_OPEN =
  / (?:--watch(?:All)?(?![\w-]|[= ]false)|--ui |--open |nodemon |tsc-watch |cypress open |vitest (?:watch|dev) |(?:tsc|vitest|mocha|ava|rollup|webpack) (?:.* )?-w )/;

const REWRITES =
  / (?:--(?:fix|write|apply|apply-unsafe|update|updateSnapshot|update-snapshots)(?:=true)? |(?:jest|vitest|ava) (?:.* )?-u |prettier (?:.* )?-w |(?:dprint fmt|deno fmt|cargo fmt|ruff format|black|oxfmt) (?!.*--check))/;

/** Runners that watch unless told otherwise, with the flag that tells them. */
const WATCHERS = [
  {
    call: / vitest (?!(?:.* )?(?:run|--run|--no-watch|--watch[= ]false) )/,
    flag: '--run',
    heedsCi: true,
  },
  {
    call: / (?:react-scripts|craco) test (?!.*--watchAll=false)/,
    flag: '--watchAll=false',
    heedsCi: true,
  },
  { call: / ng test (?!.*(?:--watch[= ]false|--no-watch))/, flag: '--watch=false', heedsCi: false },
  { call: / karma start (?!.*--single-run)/, flag: '--single-run', heedsCi: false },
];

export function isFit(task: Task, calls: readonly Call[]): boolean {
  return calls.some(doesWork) && !calls.some((call) => isHarmful(task, call));
}

export function isHarmful(task: Task, call: Call): boolean {
  if (!doesWork(call)) return false;
  if (STAYS_OPEN.test(lineOf(call)) || watcherIn(call)) return true;
  if (task === 'format') return call.includes('--check');
  return task !== 'build' && REWRITES.test(lineOf(call));
}

/** How a call that would go on watching can be told to end: by a flag, or also by `CI=true`. */
export function watcherIn(call: Call): { flag: string; heedsCi: boolean } | undefined {
  return WATCHERS.find((watcher) => doesWork(call) && watcher.call.test(lineOf(call)));
}

function doesWork([program = '']: Call): boolean {
  return !DOES_NOTHING.test(program);
}

/** With a space on both sides of every word, and the programs without their folders. */
function lineOf(call: Call): string {
  return ` ${call.map((word) => word.replace(/^.*\/\.bin\//, '')).join(' ')} `;
}
