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

/** What a handler prints for Claude Code; undefined for silence. */
export type Answer = Record<string, unknown> | undefined;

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
    project: process.env.CLAUDE_PROJECT_DIR || folder,
    fields,
  };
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
