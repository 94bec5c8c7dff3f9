// The JSON that a hook reads on stdin.
import { basename, join, resolve } from 'node:path';
import { HOOK_EVENTS, isToolEvent } from '../host/hook-events.ts';
import type { Fields } from '../host/hook-json.ts';
import { isStopEvent } from '../host/hook-output.ts';
import { TOOL_ALIASES } from '../host/tools.ts';
import { isJsonObject } from '../syntax/json-object.ts';
import type { ReplayRequest } from './request.ts';
import type { Scratch } from './scratch.ts';
import { toolInput, toolResponse } from './tool-samples.ts';

export const SAMPLE_PROMPT = 'Add a test for the parser.';
export const SAMPLE_REPLY = 'Done.';

/** The field that matchers are compared with, by the kind of thing that they match. */
const MATCHED_FIELDS: Record<string, string> = {
  tool: 'tool_name',
  agent: 'agent_type',
  command: 'command_name',
  'mcp-server': 'mcp_server_name',
  file: 'file_path',
};
const LISTED_FIELDS = ['notification_type', 'load_reason', 'source', 'trigger', 'reason', 'error'];

const MODEL_STATE: Fields = {
  effort: { level: 'medium' },
  model: 'claude-opus-5-5',
  context_window: { context_window_size: 1_000_000 },
};

/** A field that is not here is one that a payload usually lacks. */
const SAMPLES: Fields = {
  tool_use_id: 'toolu_01Replay',
  permission_suggestions: [],
  duration_ms: 12,
  error: 'Exit code 1',
  is_interrupt: false,
  reason: 'Blocked by classifier',
  prompt: SAMPLE_PROMPT,
  command_name: 'example',
  command_args: '',
  command_source: 'projectSettings',
  expansion_type: 'slash_command',
  stop_hook_active: false,
  last_assistant_message: SAMPLE_REPLY,
  background_tasks: [],
  session_crons: [],
  message: 'Claude needs your attention',
  custom_instructions: null,
  compact_summary: 'The user asked for a test of the parser.',
  memory_type: 'Project',
  event: 'change',
  teammate_name: 'builder',
  team_name: 'team',
  task_id: '1',
  task_subject: SAMPLE_PROMPT,
  name: 'example',
  mcp_server_name: 'example',
  mode: 'form',
  action: 'accept',
  content: {},
  turn_id: 'turn_1',
  message_id: 'msg_1',
  index: 0,
  final: true,
  delta: SAMPLE_REPLY,
  from_model: 'opus',
  to_model: 'sonnet',
  requested_model: 'sonnet',
};

export function buildPayload(request: ReplayRequest, scratch: Scratch): Fields {
  const { event, project, match, agent, fields = {} } = request;
  const cwd = resolve(project, typeof fields.cwd === 'string' ? fields.cwd : '.');
  const facts = HOOK_EVENTS.get(event);
  const samples: Fields = { ...SAMPLES, ...samplesAt(request, cwd, scratch) };
  const own = (facts?.fields ?? []).filter((field) => field in samples);
  const payload: Fields = {
    session_id: scratch.sessionId,
    transcript_path: scratch.transcript,
    cwd,
    ...(!/^(SessionStart|Setup)$/.test(event) && { prompt_id: scratch.promptId }),
    ...((isInTurn(event) || event.startsWith('UserPrompt')) && { permission_mode: 'default' }),
    ...(isInTurn(event) && MODEL_STATE),
    ...((agent !== undefined || facts?.matches === 'agent') && {
      agent_id: 'a0replay',
      agent_type: agent ?? 'general-purpose',
    }),
    hook_event_name: event,
    ...Object.fromEntries(own.map((field) => [field, samples[field]])),
  };
  const field = matchedField(event);
  const value = match ?? (typeof facts?.matches === 'object' ? facts.matches[0] : undefined);
  if (field !== undefined && value !== undefined && !isToolEvent(event))
    payload[field] = field === 'file_path' ? resolve(cwd, value) : value;
  for (const [path, given] of Object.entries(fields)) setAt(payload, path.split('.'), given);
  return { ...payload, cwd };
}

/** Undefined on an event that ignores matchers. */
export function matchedValue(event: string, payload: Fields): string | undefined {
  const field = matchedField(event);
  const value = field === undefined ? undefined : String(payload[field]);
  return value !== undefined && field === 'file_path' ? basename(value) : value;
}

export function matchedField(event: string): string | undefined {
  const { matches = 'nothing', fields } = HOOK_EVENTS.get(event) ?? {};
  if (typeof matches === 'string') return MATCHED_FIELDS[matches];
  return LISTED_FIELDS.find((field) => fields?.includes(field));
}

function isInTurn(event: string): boolean {
  return isToolEvent(event) || isStopEvent(event) || event === 'PostToolBatch';
}

function samplesAt(request: ReplayRequest, cwd: string, { transcript }: Scratch): Fields {
  const { event, project } = request;
  const written = request.tool ?? request.match ?? 'Bash';
  const tool = TOOL_ALIASES.get(written) ?? written;
  const input = toolInput(tool, request.input, cwd);
  const call = { tool_name: tool, tool_input: input, tool_response: toolResponse(tool, input) };
  return {
    ...call,
    tool_calls: [{ ...call, tool_use_id: SAMPLES.tool_use_id, tool_response: 'ok' }],
    agent_transcript_path: transcript,
    file_path: join(project, event === 'ConfigChange' ? '.claude/settings.json' : 'CLAUDE.md'),
    old_cwd: project,
    new_cwd: cwd,
    directory: cwd,
    worktree_path: join(project, '.claude', 'worktrees', 'example'),
  };
}

function setAt(target: Fields, [key = '', ...rest]: string[], value: unknown): void {
  if (rest.length === 0) {
    target[key] = value;
    return;
  }
  const inner = isJsonObject(target[key]) ? { ...target[key] } : {};
  target[key] = inner;
  setAt(inner, rest, value);
}
