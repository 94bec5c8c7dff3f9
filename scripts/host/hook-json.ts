// Which of a hook's JSON Claude Code accepts, and which keys of it have no effect.
import { isJsonObject } from '../syntax/json-object.ts';
import { oneOf, quote } from '../syntax/phrases.ts';
import { HOOK_EVENTS } from './hook-events.ts';
import {
  BEHAVIORS,
  OUTPUT_FIELDS,
  OUTPUT_KEYS,
  PERMISSION_DECISIONS,
  SPECIFIC,
  SPECIFIC_KEYS,
  takesAdditionalContext,
  takesTopLevelDecision,
  type Accepted,
} from './hook-output.ts';

export type Fields = Record<string, unknown>;

export interface HookJson {
  continue?: boolean;
  stopReason?: string;
  systemMessage?: string;
  decision?: string;
  reason?: string;
  hookSpecificOutput?: Fields;
}

const ELICITATION = { action: ['accept', 'decline', 'cancel'], content: 'object' } as const;

/** Besides `hookEventName` and `additionalContext`. `any` is not checked. */
const SPECIFIC_BY_EVENT: Record<string, Record<string, Accepted | 'any'>> = {
  PreToolUse: {
    permissionDecision: PERMISSION_DECISIONS,
    permissionDecisionReason: 'string',
    updatedInput: 'object',
  },
  PermissionRequest: { decision: 'object' },
  PermissionDenied: { retry: 'boolean' },
  PostToolUse: { updatedToolOutput: 'any', updatedMCPToolOutput: 'any' },
  UserPromptSubmit: { sessionTitle: 'string', suppressOriginalPrompt: 'boolean' },
  SessionStart: {
    initialUserMessage: 'string',
    sessionTitle: 'string',
    watchPaths: 'any',
    reloadSkills: 'boolean',
  },
  CwdChanged: { watchPaths: 'any' },
  FileChanged: { watchPaths: 'any' },
  MessageDisplay: { displayContent: 'string' },
  WorktreeCreate: { worktreePath: 'string' },
  Elicitation: ELICITATION,
  ElicitationResult: ELICITATION,
};

/** Undefined for output that counts as plain text. */
export function jsonIn(stdout: string): Fields | undefined {
  try {
    const value: unknown = JSON.parse(stdout.trim());
    return isJsonObject(value) ? value : undefined;
  } catch {
    return undefined;
  }
}

/** Whether `hookSpecificOutput` names another event. It is then dropped, and the rest still counts. */
export function isForOtherEvent(event: string, json: Fields): boolean {
  const name = isJsonObject(json[SPECIFIC]) ? json[SPECIFIC].hookEventName : undefined;
  return typeof name === 'string' && name !== event && HOOK_EVENTS.has(name);
}

/** The reason for which all of the JSON is discarded, if there is one. */
export function whyDiscarded(event: string, json: Fields): string | undefined {
  const specific = json[SPECIFIC];
  const fault = wrongValue(json, OUTPUT_FIELDS);
  if (fault !== undefined || !isJsonObject(specific)) return fault;
  if (specific.hookEventName !== event) return `"${SPECIFIC}" needs "hookEventName": "${event}"`;
  if (event === 'PermissionRequest') {
    const behavior = isJsonObject(specific.decision) ? specific.decision.behavior : undefined;
    const isValid = typeof behavior === 'string' && BEHAVIORS.includes(behavior);
    return isValid ? undefined : `"decision" needs a "behavior" of ${oneOf(BEHAVIORS)}`;
  }
  return wrongValue(specific, specificFields(event));
}

/** One sentence for each key of valid JSON that does nothing on this event. */
export function unreadKeys(event: string, json: Fields): string[] {
  const known = specificFields(event);
  const outer = Object.keys(json).flatMap((key) => {
    if (key === 'decision' && !takesTopLevelDecision(event))
      return `A top-level "decision" has no effect on ${event}.`;
    if (OUTPUT_KEYS.includes(key)) return [];
    return SPECIFIC_KEYS.includes(key) && Object.hasOwn(known, key)
      ? `"${key}" counts only inside "${SPECIFIC}".`
      : `${quote(key)} is not a key that is read on ${event}.`;
  });
  const inner = Object.keys(isJsonObject(json[SPECIFIC]) ? json[SPECIFIC] : {})
    .filter((key) => key !== 'hookEventName' && !Object.hasOwn(known, key))
    .map((key) =>
      OUTPUT_KEYS.includes(key)
        ? `"${key}" counts only at the top level, outside "${SPECIFIC}".`
        : `${quote(key)} in "${SPECIFIC}" has no effect on ${event}.`,
    );
  return [...outer, ...inner];
}

function specificFields(event: string): Record<string, Accepted | 'any'> {
  return {
    ...(takesAdditionalContext(event) && { additionalContext: 'string' }),
    ...SPECIFIC_BY_EVENT[event],
  };
}

function wrongValue(fields: Fields, table: Record<string, Accepted | 'any'>): string | undefined {
  for (const [key, accepted] of Object.entries(table)) {
    const value = fields[key];
    if (value === undefined || accepted === 'any') continue;
    if (typeof accepted !== 'string') {
      if (!accepted.some((choice) => choice === value))
        return `"${key}" must be ${oneOf(accepted)}`;
    } else if (accepted === 'object' ? !isJsonObject(value) : typeof value !== accepted) {
      return `"${key}" must be ${accepted === 'object' ? 'an' : 'a'} ${accepted}`;
    }
  }
  return undefined;
}
