// The decision that a hook's exit code or JSON amounts to on each event.
import { isJsonObject } from '../syntax/json-object.ts';
import { HOOK_EVENTS } from './hook-events.ts';
import type { HookJson } from './hook-json.ts';
import { takesTopLevelDecision } from './hook-output.ts';

/** `feedback`: the hook objects to something that has happened already. */
export type Decision = 'block' | 'defer' | 'ask' | 'approve' | 'feedback';

export interface Ruling {
  decision: Decision;
  reason: string | undefined;
}

const RULINGS: Record<string, Decision> = {
  deny: 'block',
  decline: 'block',
  cancel: 'block',
  allow: 'approve',
  accept: 'approve',
  ask: 'ask',
  defer: 'defer',
};

/** Whether a hook can change what happens on this event. */
export function takesDecision(event: string): boolean {
  return event === 'PermissionRequest' || objectionOn(event) !== undefined;
}

export function objectionOn(event: string): Decision | undefined {
  const effect = HOOK_EVENTS.get(event)?.exitTwo;
  if (effect === 'feedback') return 'feedback';
  return effect === 'blocks' || effect === 'keeps-working' ? 'block' : undefined;
}

export function rulingIn(event: string, json: HookJson): Ruling | undefined {
  const specific = json.hookSpecificOutput ?? {};
  const ruling = (word: unknown, reason?: unknown): Ruling | undefined => {
    const decision = typeof word === 'string' ? RULINGS[word] : undefined;
    return decision && { decision, reason: typeof reason === 'string' ? reason : json.reason };
  };
  if (event === 'PermissionRequest' && isJsonObject(specific.decision))
    return ruling(specific.decision.behavior, specific.decision.message);
  if (event.startsWith('Elicitation')) return ruling(specific.action);
  if (json.decision === 'block' && takesTopLevelDecision(event)) {
    const denial = specific.permissionDecision === 'deny' && specific.permissionDecisionReason;
    return event === 'PreToolUse'
      ? ruling('deny', denial)
      : { decision: objectionOn(event) ?? 'block', reason: json.reason };
  }
  if (event !== 'PreToolUse') return undefined;
  const older = json.decision === 'approve' ? 'allow' : undefined;
  return ruling(specific.permissionDecision ?? older, specific.permissionDecisionReason);
}
