// Counts how often claire's hooks, together, have sent Claude back in one turn. Claude Code has a
// limit of its own, but each tool call resets it.
import { MAX_HOLDS_IN_A_TURN } from '../workspace/config/gate-limits.ts';
import { Ledger } from '../workspace/state/ledger.ts';
import { objectOf, type Payload } from './payload.ts';

/** `holds` is the turn's total. Steps that hold the same Stop each write the same one. */
type TurnRecord = { promptId: unknown; holds: number };

export interface Turn {
  holdsLeft: number;
  recordHold(): void;
}

const turns = new WeakMap<Payload, Turn>();

export function turnOf(payload: Payload): Turn {
  const turn = turns.get(payload) ?? readTurn(payload);
  turns.set(payload, turn);
  return turn;
}

function readTurn({ sessionId, fields }: Payload): Turn {
  const { prompt_id: promptId, stop_hook_active: wasHeld } = fields;
  const ledger = new Ledger<TurnRecord>(sessionId, 'turns');
  const last = ledger.read().at(-1);
  // Either sign will do, since a turn that is counted anew could be held without end.
  const isSameTurn = wasHeld === true || (promptId !== undefined && promptId === last?.promptId);
  const holds = last && isSameTurn ? last.holds : 0;
  return {
    holdsLeft: MAX_HOLDS_IN_A_TURN - holds,
    recordHold: () => ledger.append({ promptId, holds: holds + 1 }),
  };
}

/** A subagent may be halfway through its edits. Its report starts a turn with a Stop of its own. */
export function hasWorkingSubagent({ fields }: Payload): boolean {
  const tasks: unknown[] = Array.isArray(fields.background_tasks) ? fields.background_tasks : [];
  return tasks
    .map(objectOf)
    .some(({ type, status }) => type === 'subagent' && status === 'running');
}
