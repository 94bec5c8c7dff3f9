/** What a matcher is compared with: a kind of name, or one of a fixed list of values. */
export type MatcherSubject =
  'tool' | 'agent' | 'command' | 'mcp-server' | 'file' | 'nothing' | 'unknown' | readonly string[];

/** `feedback`: nothing is stopped, but the model reads stderr. */
type ExitTwoEffect = 'blocks' | 'keeps-working' | 'feedback' | 'none' | 'unknown';

export interface HookEventFacts {
  matches: MatcherSubject;
  exitTwo: ExitTwoEffect;
  /** The payload's own fields; undefined where they are not known. */
  fields: readonly string[] | undefined;
}

const TOOL_CALL = ['tool_name', 'tool_input', 'tool_use_id'];
const STOP = ['stop_hook_active', 'last_assistant_message', 'background_tasks', 'session_crons'];
const TEAMMATE = ['teammate_name', 'team_name'];
const TASK = [...TEAMMATE, 'task_id', 'task_subject', 'task_description'];
const ELICITATION = ['mcp_server_name', 'mode', 'elicitation_id'];
const MODEL_SWITCH = ['from_model', 'to_model', 'requested_model', 'source'];

const API_ERRORS = [
  'rate_limit',
  'overloaded',
  'authentication_failed',
  'oauth_org_not_allowed',
  'billing_error',
  'invalid_request',
  'model_not_found',
  'server_error',
  'max_output_tokens',
  'unknown',
];

const NOTIFICATIONS = [
  'permission_prompt',
  'idle_prompt',
  'auth_success',
  'elicitation_dialog',
  'elicitation_url_dialog',
  'elicitation_complete',
  'elicitation_response',
  'agent_needs_input',
  'agent_completed',
];

type Row = [name: string, matches: MatcherSubject, exitTwo: ExitTwoEffect, fields?: string[]];

// prettier-ignore
const ROWS: Row[] = [
  ['PreToolUse', 'tool', 'blocks', TOOL_CALL],
  ['PermissionRequest', 'tool', 'none', ['tool_name', 'tool_input', 'permission_suggestions']],
  ['PostToolUse', 'tool', 'feedback', [...TOOL_CALL, 'tool_response', 'duration_ms']],
  ['PostToolUseFailure', 'tool', 'feedback', [...TOOL_CALL, 'error', 'is_interrupt', 'duration_ms']],
  ['PermissionDenied', 'tool', 'none', [...TOOL_CALL, 'reason']],
  ['PostToolBatch', 'nothing', 'blocks', ['tool_calls']],
  ['UserPromptSubmit', 'nothing', 'blocks', ['prompt']],
  ['UserPromptExpansion', 'command', 'blocks',
    ['command_name', 'command_args', 'command_source', 'expansion_type', 'prompt']],
  ['SessionStart', ['startup', 'resume', 'clear', 'compact', 'fork'], 'none',
    ['source', 'session_title']],
  ['SessionEnd', ['clear', 'resume', 'logout', 'prompt_input_exit', 'other'], 'none', ['reason']],
  ['Setup', ['init', 'maintenance'], 'none', ['trigger']],
  ['Stop', 'nothing', 'keeps-working', STOP],
  ['SubagentStart', 'agent', 'none', []],
  ['SubagentStop', 'agent', 'keeps-working', [...STOP, 'agent_transcript_path']],
  ['StopFailure', API_ERRORS, 'none', ['error', 'error_details', 'last_assistant_message']],
  ['Notification', NOTIFICATIONS, 'none', ['message', 'title', 'notification_type']],
  ['PreCompact', ['manual', 'auto'], 'blocks', ['trigger', 'custom_instructions']],
  ['PostCompact', ['manual', 'auto'], 'none', ['trigger', 'compact_summary']],
  ['InstructionsLoaded',
    ['session_start', 'nested_traversal', 'path_glob_match', 'include', 'compact'], 'none',
    ['file_path', 'memory_type', 'load_reason', 'globs', 'trigger_file_path', 'parent_file_path']],
  ['ConfigChange',
    ['user_settings', 'project_settings', 'local_settings', 'policy_settings', 'skills'], 'blocks',
    ['source', 'file_path']],
  ['CwdChanged', 'nothing', 'none', ['old_cwd', 'new_cwd']],
  ['FileChanged', 'file', 'none', ['file_path', 'event']],
  ['DirectoryAdded', ['slash_command', 'register_repo_root'], 'none', ['directory', 'source']],
  ['TaskCreated', 'nothing', 'blocks', TASK],
  ['TaskCompleted', 'nothing', 'blocks', TASK],
  ['TeammateIdle', 'nothing', 'keeps-working', TEAMMATE],
  ['WorktreeCreate', 'nothing', 'blocks', ['name']],
  ['WorktreeRemove', 'nothing', 'none', ['worktree_path']],
  ['Elicitation', 'mcp-server', 'blocks', [...ELICITATION, 'message', 'requested_schema', 'url']],
  ['ElicitationResult', 'mcp-server', 'blocks', [...ELICITATION, 'action', 'content']],
  ['MessageDisplay', 'nothing', 'none', ['turn_id', 'message_id', 'index', 'final', 'delta']],
  ['PreModelSwitch', 'unknown', 'unknown', MODEL_SWITCH],
  ['PostModelSwitch', 'unknown', 'unknown', MODEL_SWITCH],
  ['PreSkillShellCommand', 'unknown', 'unknown',
    [...TOOL_CALL, 'command_name', 'command_source', 'invoked_by']],
  ['Interrupt', 'unknown', 'unknown'],
];

/** Every event by its case-sensitive name. */
export const HOOK_EVENTS: ReadonlyMap<string, HookEventFacts> = new Map(
  ROWS.map(([name, matches, exitTwo, fields]) => [name, { matches, exitTwo, fields }]),
);

/** Payload fields that may come with any event, depending on the state of the session. */
export const COMMON_PAYLOAD_FIELDS: readonly string[] = [
  'session_id',
  'transcript_path',
  'cwd',
  'hook_event_name',
  'prompt_id',
  'permission_mode',
  'effort',
  'model',
  'context_window',
  'agent_id',
  'agent_type',
];

export function isToolEvent(event: string): boolean {
  return HOOK_EVENTS.get(event)?.matches === 'tool';
}

/** Claude Code would rather drop a whole file than run without one of these hooks. */
export function isGuardEvent(event: string): boolean {
  return event === 'PreToolUse' || event === 'PermissionRequest';
}

/** These open a session, so they come before Claude can change directory. */
export const OPENING_EVENTS: readonly string[] = ['SessionStart', 'Setup'];
