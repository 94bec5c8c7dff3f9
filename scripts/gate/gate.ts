// Decides whether Claude may stop.
import { printable } from '../syntax/terminal.ts';
import { tracksChanges, type Settings } from '../workspace/config/settings.ts';
import { contentOfText } from '../workspace/git/content.ts';
import type { Task } from '../workspace/task/task.ts';
import { conversationChanges } from './changes/changes.ts';
import { runChecks, type CheckResults } from './checks.ts';
import { excerptOf } from './excerpt.ts';
import { holdMessage, summaryOf } from './message.ts';
import { obligationProblems } from './obligations/problems.ts';
import type { Problem } from './problem.ts';
import { gateLedger, type Hold } from './records.ts';
import { saveReview } from './reviews/reviews.ts';
import { markedTask } from './task-marker.ts';
import { unfinishedTask } from './unfinished-task.ts';
import { isResting, openHolds, timesHeld } from './valve.ts';

export interface StopRequest {
  sessionId: string;
  settings: Settings;
  /** The conversation's open task. */
  task?: Task | undefined;
  /** How many more times this turn may be held. */
  holdsLeft: number;
  /** What Claude said last. */
  explanation: string;
}

interface Verdict {
  outcome: 'blocked' | 'released' | 'passed' | 'undecided';
  summary: string;
  /** For Claude when it is blocked, and for the user when it is released. */
  message?: string;
}

export interface GateResult extends Pick<CheckResults, 'timeOuts' | 'obstacles'> {
  /** Undefined when there was nothing new to decide. */
  verdict: Verdict | undefined;
}

export async function runGate(request: StopRequest): Promise<GateResult> {
  const { sessionId, settings } = request;
  const ledger = gateLedger(sessionId);
  const changes = tracksChanges(settings) ? conversationChanges(sessionId, settings.root) : [];
  const checks = await runChecks(settings, changes, ledger);

  const records = ledger.read();
  const problems = [
    ...checks.failures,
    ...obligationProblems(sessionId, settings, changes, checks.ran),
    ...markedTask(settings.root),
    ...unfinishedTask(request.task, settings),
  ].filter((problem) => !isResting(records, problem));
  const holds = openHolds(records);

  const verdict =
    problems.length === 0
      ? letPass(request, holds, checks)
      : holdOrRelease(request, holds, problems);
  return { verdict, timeOuts: checks.timeOuts, obstacles: checks.obstacles };
}

function holdOrRelease(request: StopRequest, holds: Hold[], problems: Problem[]): Verdict {
  const chances = chancesLeft(request, holds, problems);
  return chances > 0 ? hold(request, problems, chances === 1) : release(request, holds, problems);
}

function chancesLeft(request: StopRequest, holds: Hold[], problems: Problem[]): number {
  const fewest = problems.reduce(
    (least, problem) => Math.min(least, timesHeld(holds, problem)),
    Infinity,
  );
  return Math.min(request.holdsLeft, request.settings.gate.maxBlocks - fewest);
}

function hold(request: StopRequest, problems: Problem[], isLastHold: boolean): Verdict {
  // Recorded first: a hold that could not be counted would have no bound.
  gateLedger(request.sessionId).append({
    kind: 'hold',
    at: new Date().toISOString(),
    settings: fingerprintOf(request.settings),
    problems: problems.map(({ kind, subject, state, symptom, title }) => ({
      kind,
      subject,
      state,
      symptom,
      title,
    })),
  });
  const message = holdMessage(problems, isLastHold);
  return { outcome: 'blocked', summary: summaryOf(problems), message };
}

function release(request: StopRequest, attempts: Hold[], problems: Problem[]): Verdict {
  const { sessionId, settings } = request;
  gateLedger(sessionId).append({
    kind: 'release',
    problems: problems.map(({ kind, subject, state }) => ({ kind, subject, state })),
  });
  const note = saveReview({
    root: settings.root,
    sessionId,
    at: new Date().toISOString(),
    attempts,
    problems,
    explanation: excerptOf(request.explanation),
  });
  const summary = summaryOf(problems);
  const message = `claire let Claude stop with this unresolved: ${summary}.\nReview note: ${printable(note)}`;
  return { outcome: 'released', summary, message };
}

function letPass(request: StopRequest, holds: Hold[], checks: CheckResults): Verdict | undefined {
  if (holds.length > 0) gateLedger(request.sessionId).append({ kind: 'release', problems: [] });
  const last = holds.at(-1);
  // Otherwise a check that was deleted would look like one that was met.
  if (last && last.settings !== fingerprintOf(request.settings)) {
    const summary = `the gate's settings changed while this was open: ${summaryOf(last.problems)}`;
    return { outcome: 'released', summary, message: `claire let Claude stop, but ${summary}.` };
  }
  const [undecided] = [...checks.timeOuts, ...checks.obstacles];
  if (undecided !== undefined) return { outcome: 'undecided', summary: undecided };
  if (checks.newPasses.length > 0)
    return { outcome: 'passed', summary: checks.newPasses.join(', ') };
  return holds.length > 0 ? { outcome: 'passed', summary: 'nothing is left open' } : undefined;
}

function fingerprintOf({ gate }: Settings): string {
  return contentOfText(JSON.stringify(gate));
}
