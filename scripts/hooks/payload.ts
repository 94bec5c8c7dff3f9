import { resolve } from 'node:path';

/** The fields of Claude Code's hook input that claire uses. */
export interface Payload {
  event: string;
  sessionId: string;
  cwd: string;
  /** `cwd` follows Claude's `cd`; this does not. */
  project: string;
  /** The event's own fields, which are not checked. */
  fields: Record<string, unknown>;
}

/** Undefined for anything that is not a payload of a known conversation. */
export function parsePayload(text: string): Payload | undefined {
  const fields = objectOf(parseOrNothing(text));
  const { hook_event_name: event, session_id: sessionId, cwd } = fields;
  if (typeof event !== 'string' || typeof sessionId !== 'string' || sessionId === '')
    return undefined;
  const folder = typeof cwd === 'string' ? cwd : process.cwd();
  return {
    event,
    sessionId,
    cwd: folder,
    // On Windows the variable has forward slashes, unlike the paths that it is compared with.
    project: resolve(process.env.CLAUDE_PROJECT_DIR || folder),
    fields,
  };
}

/** The file of a Write, Edit or NotebookEdit call. */
export function writtenPath({ cwd, fields }: Payload): string | undefined {
  const input = objectOf(fields.tool_input);
  const path = input.file_path ?? input.notebook_path;
  return typeof path === 'string' && path !== '' ? resolve(cwd, path) : undefined;
}

/** What that file held: null if the call created it, undefined if the tool does not say. */
export function textBefore({ fields }: Payload): string | null | undefined {
  const { type, originalFile, original_file: notebook } = objectOf(fields.tool_response);
  // Edit creates files too, and then reports an empty original.
  if (type === 'create' || originalFile === '') return null;
  const text = originalFile ?? notebook;
  return typeof text === 'string' ? text : undefined;
}

/** The command of a call to the shell. */
export function shellCommand({ fields }: Payload): string | undefined {
  const { command } = objectOf(fields.tool_input);
  return typeof command === 'string' ? command : undefined;
}

export function objectOf(value: unknown): Record<string, unknown> {
  return typeof value === 'object' && value !== null ? (value as Record<string, unknown>) : {};
}

function parseOrNothing(text: string): unknown {
  try {
    return JSON.parse(text);
  } catch {
    return undefined;
  }
}
