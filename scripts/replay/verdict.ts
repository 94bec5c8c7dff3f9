// What follows from the answers of all the hooks together.
import type { HookAnswer } from '../host/hook-answer.ts';
import { HOOK_EVENTS } from '../host/hook-events.ts';
import type { Fields } from '../host/hook-json.ts';
import { takesDecision, type Decision } from '../host/hook-ruling.ts';

/** `allowed`: no hook objects. `approved`: one also spares the permission prompt. */
export type Verdict =
  'blocked' | 'deferred' | 'asks' | 'approved' | 'feedback' | 'allowed' | 'unknown';

export const EXPECTATIONS = ['block', 'allow', 'ask', 'feedback'] as const;
export type Expectation = (typeof EXPECTATIONS)[number];

/** The strongest first. */
const VERDICTS: [Decision, Verdict][] = [
  ['block', 'blocked'],
  ['feedback', 'feedback'],
  ['defer', 'deferred'],
  ['ask', 'asks'],
  ['approve', 'approved'],
];

const MEETS: Record<Expectation, Verdict[]> = {
  block: ['blocked'],
  allow: ['allowed', 'approved', 'feedback'],
  ask: ['asks'],
  feedback: ['feedback'],
};

/** `isPartial`: a hook that could decide was not run. */
export function verdictOf(
  event: string,
  payload: Fields,
  answers: HookAnswer[],
  isPartial: boolean,
): Verdict {
  const effect = HOOK_EVENTS.get(event)?.exitTwo;
  if (effect === 'unknown') return answers.length > 0 || isPartial ? 'unknown' : 'allowed';
  if (!takesDecision(event) || payload.source === 'policy_settings') return 'allowed';
  if (answers.some(({ halts }) => halts)) {
    if (effect === 'keeps-working') return 'allowed';
    if (/^(UserPrompt|PostToolBatch)/.test(event)) return 'blocked';
  }
  const [, verdict = 'allowed'] =
    VERDICTS.find(([decision]) => answers.some((answer) => answer.decision === decision)) ?? [];
  return isPartial && verdict !== 'blocked' && verdict !== 'feedback' ? 'unknown' : verdict;
}

export function meets(verdict: Verdict, expectation: Expectation): boolean {
  return MEETS[expectation].includes(verdict);
}
