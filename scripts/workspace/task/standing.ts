// Where a task stands, and so whose move it is.
import { ofKind, type RecordOf, type Task } from './task.ts';
import type { Work } from './work.ts';

/** In the last three, the task waits for the user. */
export type Phase = 'plan' | 'execute' | 'validate' | 'question' | 'decision' | 'approval';

interface Standing {
  phase: Phase;
  /** The FAILs and REVISEs that count towards `maxRounds`. */
  setbacks: number;
  verdict: RecordOf<'verdict'> | undefined;
  /** Whether the files or the brief have changed since that verdict. */
  isStale: boolean;
  /** What the user was asked, while nothing has moved since. */
  question: string | undefined;
}

const NEXT_STEPS: Record<Phase, string> = {
  plan: 'The plan is at fault. Rethink it with the user, and change the brief if need be: `claire task revise`.',
  execute:
    'Meet each criterion, and mend whatever a review has found. Then have the claire:reviewer agent judge the work, and pass its answer to `claire task verdict`.',
  validate:
    'The files or the brief changed after the PASS. Have the work reviewed again, and pass the answer to `claire task verdict`.',
  question: 'The user has been asked a question. After the answer, go on: `claire task resume`.',
  decision:
    'The rounds are used up, so the user decides: go on (`claire task resume`), accept the work as it is (`claire task done`) or drop it (`claire task abandon`).',
  approval: 'Show the user what `claire task done` prints. Commit nothing until they approve.',
};

const NEXT_STEP_WITHOUT_GIT =
  'Meet each criterion. A review needs git, so the user then gives the verdict: `claire task verdict PASS`, or FAIL or REVISE.';

export function nextStep({ baseline }: Task, phase: Phase): string {
  const needsReview = phase === 'execute' || phase === 'validate';
  return needsReview && !baseline ? NEXT_STEP_WITHOUT_GIT : NEXT_STEPS[phase];
}

export function standingOf({ records }: Task, { stamp }: Work, maxRounds: number): Standing {
  const verdict = ofKind(records, 'verdict').at(-1);
  const since = verdict ? records.slice(records.indexOf(verdict) + 1) : records;
  const isRevised = since.some(({ kind }) => kind === 'revise');
  const lastMove = since.findLast(({ kind }) => kind !== 'note' && kind !== 'claim');
  const facts = {
    setbacks: setbacksIn(records, maxRounds),
    verdict,
    isStale: verdict !== undefined && (isRevised || verdict.work !== stamp),
    question: lastMove?.kind === 'question' && lastMove.work === stamp ? lastMove.text : undefined,
  };
  return { phase: phaseOf(facts, maxRounds), ...facts };
}

export function waitsForUser({ phase }: Standing): boolean {
  return phase === 'question' || phase === 'decision' || phase === 'approval';
}

function phaseOf(facts: Omit<Standing, 'phase'>, maxRounds: number): Phase {
  const { setbacks, verdict, isStale, question } = facts;
  const hasPassed = verdict?.verdict === 'PASS';
  if (hasPassed && !isStale) return 'approval';
  if (!hasPassed && setbacks >= maxRounds) return 'decision';
  if (question !== undefined) return 'question';
  if (hasPassed) return 'validate';
  return verdict?.verdict === 'REVISE' && !isStale ? 'plan' : 'execute';
}

function setbacksIn(records: Task['records'], maxRounds: number): number {
  let setbacks = 0;
  for (const record of records) {
    if (record.kind === 'verdict' && record.verdict !== 'PASS') setbacks++;
    if (record.kind === 'resume' && setbacks >= maxRounds) setbacks = 0;
  }
  return setbacks;
}
