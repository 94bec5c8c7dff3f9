// The JSON that a hook may print. One invalid value makes Claude Code discard all of it.

export const SPECIFIC = 'hookSpecificOutput';

/** The values of the top-level `decision`. */
export const DECISIONS: readonly string[] = ['block', 'approve'];
export const PERMISSION_DECISIONS: readonly string[] = ['allow', 'deny', 'ask', 'defer'];
/** The values of PermissionRequest's `decision.behavior`. */
export const BEHAVIORS: readonly string[] = ['allow', 'deny'];

/** Keys that count only inside `hookSpecificOutput`. */
export const SPECIFIC_KEYS: readonly string[] = [
  'permissionDecision',
  'permissionDecisionReason',
  'additionalContext',
  'updatedInput',
];

/** A type, or the words to choose from. */
export type Accepted = 'boolean' | 'string' | 'object' | readonly string[];

/** All that Claude Code reads at the top level. */
export const OUTPUT_FIELDS: Record<string, Accepted> = {
  continue: 'boolean',
  stopReason: 'string',
  suppressOutput: 'boolean',
  systemMessage: 'string',
  terminalSequence: 'string',
  decision: DECISIONS,
  reason: 'string',
  [SPECIFIC]: 'object',
};

export const OUTPUT_KEYS: readonly string[] = Object.keys(OUTPUT_FIELDS);

/** Events whose plain stdout is added to the conversation. */
const CONTEXT_EVENTS = ['SessionStart', 'UserPromptSubmit', 'UserPromptExpansion'];

const ADDITIONAL_CONTEXT_EVENTS = [
  ...CONTEXT_EVENTS,
  'Setup',
  'SubagentStart',
  'PreToolUse',
  'PostToolUse',
  'PostToolUseFailure',
  'PostToolBatch',
  'Stop',
  'SubagentStop',
];

const TOP_LEVEL_DECISION_EVENTS = [
  'PreToolUse',
  'UserPromptSubmit',
  'UserPromptExpansion',
  'PostToolUse',
  'PostToolUseFailure',
  'PostToolBatch',
  'Stop',
  'SubagentStop',
  'ConfigChange',
  'PreCompact',
  'TaskCreated',
];

export function showsPlainStdout(event: string): boolean {
  return CONTEXT_EVENTS.includes(event);
}

/** Whether `additionalContext` inside `hookSpecificOutput` reaches the model. */
export function takesAdditionalContext(event: string): boolean {
  return ADDITIONAL_CONTEXT_EVENTS.includes(event);
}

/** Whether `"decision": "block"` with a `reason` counts at the top level. */
export function takesTopLevelDecision(event: string): boolean {
  return TOP_LEVEL_DECISION_EVENTS.includes(event);
}

export function isStopEvent(event: string): boolean {
  return event === 'Stop' || event === 'SubagentStop';
}

/** How many times in a row a Stop hook may hold the turn. A tool call resets the count. */
export const STOP_BLOCK_CAP = 8;
