// The tests that a conversation has run. Only paths are kept, since a command may hold a credential.
import { join, relative } from 'node:path';
import type { Invocation } from '../../../syntax/invocations/invocation.ts';
import { realPath } from '../../../workspace/disk.ts';
import { ProjectFiles } from '../../../workspace/project/project-files.ts';
import { Ledger } from '../../../workspace/state/ledger.ts';
import { startOf } from '../../changes/calls.ts';
import { extentOf, type Extent } from './extent.ts';
import { programsIn, selectionsOf } from './recognise.ts';

export interface TestRun extends Extent {
  /** When it ended, in milliseconds since 1970. */
  at: number;
}

export interface CommandResult {
  id: string;
  command: string;
  /** Where the command ended. It may have changed folders since it began. */
  cwd: string;
  failed: boolean;
  output: string;
}

const TESTS_REPORTED =
  /\b[1-9]\d* (passed|failed|passing|failing|examples?)\b|^(--- )?(FAIL|PASS)|^ok\s|\bRan [1-9]|Tests run: [1-9]|^[^\w\n]+(pass|fail) [1-9]|\b[1-9]\d* (runs|tests completed),/m;
const NEVER_STARTED =
  /^Exit code (12[467]|1[34]\d)\b|: (command )?not found|missing script|no test specified|no rule to make target|No module named|no tests? (files )?(ran|found)|error.* during collection|could not compile|\[build failed\]|compilation (error|failed)|timed out/im;
/** Programs that prepare for a run, and are hardly ever why it failed. */
const PREPARES = /^(cd|pushd|export|source|\.|set|echo|)$/;

export function recordTestRuns(sessionId: string, root: string, call: CommandResult): void {
  const project = new ProjectFiles(root);
  const start = startOf(sessionId, 'shell', call.id)?.cwd ?? call.cwd;
  // The shell reports its folder with links resolved, and the root may be spelled through one.
  const cwd = join(root, relative(realPath(root) ?? root, realPath(start) ?? start));
  const programs = programsIn(call.command, cwd, project);
  const first = programs.findIndex((program) => selectionsOf(program, project).length > 0);
  if (first === -1 || !testsStarted(call, programs.slice(0, first + 1))) return;
  for (const extent of extentsOf(programs, project))
    ledgerOf(sessionId).append({ ...extent, at: Date.now() });
}

export function recordedRuns(sessionId: string): TestRun[] {
  return ledgerOf(sessionId)
    .read()
    .filter(({ paths }) => Array.isArray(paths));
}

/** A check has run on the files as they are, so it is later than any change. */
export function runsOfCheck(command: string, project: ProjectFiles): TestRun[] {
  const programs = programsIn(command, project.root, project);
  return extentsOf(programs, project).map((extent) => ({ ...extent, at: Infinity }));
}

function extentsOf(programs: Invocation[], project: ProjectFiles): Extent[] {
  return programs
    .flatMap((program) => selectionsOf(program, project))
    .map((selection) => extentOf(selection, project));
}

/** Tests that failed have still run: whether they must pass is for the gate's checks to say. */
function testsStarted({ failed, output }: CommandResult, upToRunner: Invocation[]): boolean {
  if (TESTS_REPORTED.test(output)) return true;
  if (NEVER_STARTED.test(output)) return false;
  // After `npm run build && npm test`, the failure may be the build's.
  const wrappers = upToRunner.at(-1)?.via ?? [];
  const isBlameless = ({ program }: Invocation): boolean =>
    PREPARES.test(program) || wrappers.includes(program);
  return !failed || upToRunner.slice(0, -1).every(isBlameless);
}

function ledgerOf(sessionId: string): Ledger<TestRun> {
  return new Ledger(sessionId, 'test-runs');
}
