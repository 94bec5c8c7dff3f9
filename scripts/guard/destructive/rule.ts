import type { Invocation } from '../../syntax/invocations/invocation.ts';
import type { DESTRUCTIVE_RULES } from '../../workspace/config/guard.schema.ts';
import type { Call } from '../policy.ts';

export interface DestructiveRule {
  id: (typeof DESTRUCTIVE_RULES)[number];
  /** For what can never be right. Every other rule asks. */
  stance?: 'deny';
  harm: string;
  /** Each command in backticks must pass the guard. */
  saferWay: string;
}

/** Finds the rules of one family that a program breaks. */
export type Family = (invocation: Invocation, call: Call) => DestructiveRule[];
