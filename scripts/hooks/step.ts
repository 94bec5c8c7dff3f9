import type { Settings } from '../workspace/config/settings.ts';
import type { Decision } from '../workspace/state/decisions.ts';
import type { Payload } from './payload.ts';

/** What one feature has to say on an event. None can answer "allow": that is the user's to give. */
export interface Answer {
  /** Before a tool runs. */
  permission?: { stance: 'ask' | 'deny'; reason: string };
  /** Sends Claude back to work, with this reason. */
  block?: string;
  /** For Claude alone. */
  context?: string;
  tellUser?: string[];
  /** For the user, unless this conversation has said the same before. */
  tellOnce?: string[];
  /** For `claire status`. */
  decision?: Pick<Decision, 'hook' | 'outcome' | 'detail'>;
}

/**
 * One feature's part in an event. This runs on every tool call, so a step returns early where it
 * can, and loads its feature with `import()`.
 */
export type Step = (payload: Payload, settings: Settings) => Promise<Answer | undefined>;
