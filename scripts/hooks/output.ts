// Joins the answers of an event's steps into the one that Claude Code reads.
import { Ledger } from '../workspace/state/ledger.ts';
import type { Payload } from './payload.ts';
import type { Answer } from './step.ts';

/** Undefined when there is nothing to say. */
export function outputFor({ event, sessionId }: Payload, answers: Answer[]): object | undefined {
  const permission = answers.find((answer) => answer.permission)?.permission;
  const reason = joined(answers.map(({ block }) => block));
  const additionalContext = joined(answers.map(({ context }) => context));
  const systemMessage = joined(
    answers.flatMap(({ tellUser = [], tellOnce = [] }) => [
      ...tellUser,
      ...tellOnce.filter((notice) => isFirstTelling(sessionId, notice)),
    ]),
  );
  if (!permission && !reason && !additionalContext && !systemMessage) return undefined;
  return {
    ...(reason && { decision: 'block', reason }),
    systemMessage,
    ...((permission ?? additionalContext) && {
      hookSpecificOutput: {
        hookEventName: event,
        permissionDecision: permission?.stance,
        permissionDecisionReason: permission?.reason,
        additionalContext,
      },
    }),
  };
}

function joined(texts: (string | undefined)[]): string | undefined {
  return [...new Set(texts)].filter(Boolean).join('\n\n') || undefined;
}

function isFirstTelling(sessionId: string, notice: string): boolean {
  try {
    const told = new Ledger<{ notice: string }>(sessionId, 'notices');
    if (told.read().some((entry) => entry.notice === notice)) return false;
    told.append({ notice });
  } catch {
    // The state folder may be the very fault, and the user should still hear of it.
  }
  return true;
}
