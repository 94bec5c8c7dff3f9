// What the hooks decided, kept so that a user can see that they run.
import { Ledger } from './ledger.ts';

export interface Decision {
  /** In ISO 8601. */
  at: string;
  root: string;
  hook: 'guard' | 'gate' | 'afterEdit' | 'audit';
  outcome: 'asked' | 'denied' | 'blocked' | 'reported' | 'passed' | 'released' | 'undecided';
  /** One line, which holds no credential. */
  detail: string;
}

const SUBJECT = 'decisions';

export function recordDecision(sessionId: string, decision: Omit<Decision, 'at'>): void {
  new Ledger<Decision>(sessionId, SUBJECT).append({ at: new Date().toISOString(), ...decision });
}

/** Across conversations, the newest first. */
export function decisionsIn(root: string): Decision[] {
  return Ledger.all<Decision>(SUBJECT)
    .flatMap((ledger) => ledger.read())
    .filter((decision) => decision.root === root && !Number.isNaN(Date.parse(decision.at)))
    .sort((a, b) => b.at.localeCompare(a.at));
}
