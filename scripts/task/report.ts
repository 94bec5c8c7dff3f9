import type { Brief, TaskVerdict } from '../workspace/task/records.ts';
import { nextStep, standingOf, type Phase } from '../workspace/task/standing.ts';
import { ofKind, type Task } from '../workspace/task/task.ts';
import { workOn } from '../workspace/task/work.ts';
import { diffSummary, type ChangedFile } from './diff-summary.ts';

/** Also the JSON of the `claire task` commands, so a field is never renamed. */
export interface TaskReport {
  id: string;
  phase: Phase | 'done' | 'abandoned';
  next: string | null;
  brief: Brief;
  /** The commit at which it began. */
  base: string | null;
  /** Null outside a repository, and once the task has ended. */
  changes: ChangedFile[] | null;
  rounds: number;
  /** How many more FAILs or REVISEs it takes until the user decides. */
  roundsLeft: number;
  verdict: (TaskVerdict & { isStale: boolean }) | null;
  question: string | null;
  /** Why it was abandoned. */
  reason: string | null;
}

export function reportOn(task: Task, maxRounds: number): TaskReport {
  const { id, brief, baseline, end, records } = task;
  const work = workOn(task);
  const { phase, setbacks, verdict, isStale, question } = standingOf(task, work, maxRounds);
  return {
    id,
    phase: end?.outcome ?? phase,
    next: end ? null : nextStep(task, phase),
    brief,
    base: baseline?.commit ?? null,
    changes: end ? null : (diffSummary(task, work) ?? null),
    rounds: ofKind(records, 'verdict').length,
    roundsLeft: Math.max(0, maxRounds - setbacks),
    verdict: verdict ? { ...givenIn(verdict), isStale: isStale && !end } : null,
    question: end ? null : (question ?? null),
    reason: end?.reason ?? null,
  };
}

function givenIn({ verdict, source, summary, risk, criteria, findings }: TaskVerdict): TaskVerdict {
  return { verdict, source, summary, risk, criteria, findings };
}
