// Runs the checks that a conversation's changes call for, each once for a state of its files.
import { TIME_BUDGETS } from '../workspace/config/gate-limits.ts';
import type { Check, Settings } from '../workspace/config/settings.ts';
import { contentOfText } from '../workspace/git/content.ts';
import { pathMatcher } from '../workspace/path-patterns.ts';
import type { Ledger } from '../workspace/state/ledger.ts';
import type { Change } from './changes/change.ts';
import { labelOf, noticeFor, type Outcome } from './commands/outcome.ts';
import { runConfigured } from './commands/run.ts';
import { symptomOf } from './commands/symptom.ts';
import type { Problem } from './problem.ts';
import type { GateRecord } from './records.ts';
import { isResting } from './valve.ts';

export interface CheckResults {
  failures: Problem[];
  /** The names of those that passed just now. */
  newPasses: string[];
  /** The commands that have run to their end on the files as they are, now or earlier. */
  ran: string[];
  /** Notices for the user. An obstacle stays until someone removes it. */
  timeOuts: string[];
  obstacles: string[];
}

/** One after another, since a test may need what a build before it writes. */
export async function runChecks(
  { root, gate }: Settings,
  changes: readonly Change[],
  ledger: Ledger<GateRecord>,
): Promise<CheckResults> {
  const results: CheckResults = {
    failures: [],
    newPasses: [],
    ran: [],
    timeOuts: [],
    obstacles: [],
  };
  const deadline = Date.now() + TIME_BUDGETS.checks * 1000;
  for (const check of gate.checks) {
    const state = stateFor(check, root, changes);
    if (state === undefined || results.ran.includes(check.run)) continue;

    const known = earlierResult(ledger.read(), check, state);
    if (known === 'timed-out') continue;
    if (known) {
      results.ran.push(check.run);
      continue;
    }
    const outcome = await runConfigured(check, { root, deadline });
    addOutcome(results, check, state, outcome);
    // A failure is not kept: what mends it may lie outside `when`, or in no file at all.
    if (outcome.result === 'passed' || outcome.result === 'timed-out')
      ledger.append({ kind: 'check', subject: subjectOf(check), state, result: outcome.result });
  }
  return results;
}

/** Undefined when no change calls for the check. A new time-out is a reason to try again. */
function stateFor(
  { when, timeout }: Check,
  root: string,
  changes: readonly Change[],
): string | undefined {
  const matches = when && pathMatcher(root, when);
  const files = changes
    .filter(({ path }) => matches?.(path) ?? true)
    .map(({ path, content }) => `${content} ${path}`);
  return files.length > 0 ? contentOfText(JSON.stringify([timeout, ...files.sort()])) : undefined;
}

function earlierResult(
  records: readonly GateRecord[],
  check: Check,
  state: string,
): 'passed' | 'timed-out' | 'let-go' | undefined {
  const subject = subjectOf(check);
  if (isResting(records, { kind: 'check', subject, state })) return 'let-go';
  return records
    .filter((record) => record.kind === 'check')
    .find((record) => record.subject === subject && record.state === state)?.result;
}

/** Not the command itself, which may hold a credential. */
function subjectOf({ run }: Check): string {
  return contentOfText(run);
}

function addOutcome(results: CheckResults, check: Check, state: string, outcome: Outcome): void {
  if (outcome.result === 'passed') {
    results.ran.push(check.run);
    results.newPasses.push(labelOf(check));
  } else if (outcome.result === 'failed') {
    results.ran.push(check.run);
    results.failures.push(failureOf(check, state, outcome));
  } else {
    const notices = outcome.result === 'timed-out' ? results.timeOuts : results.obstacles;
    notices.push(noticeFor(check, outcome));
  }
}

function failureOf(
  check: Check,
  state: string,
  { exitCode, digest }: Extract<Outcome, { result: 'failed' }>,
): Problem {
  const command = check.name === check.run ? '' : `${labelOf({ ...check, name: check.run })}, `;
  return {
    kind: 'check',
    subject: subjectOf(check),
    state,
    symptom: symptomOf(digest),
    title: `the check ${labelOf(check)} failed (${command}exit code ${exitCode})`,
    detail: digest || undefined,
    related: [],
  };
}
