import { homedir } from 'node:os';
import type { ToolCall } from '../../guard/guard.ts';
import { isGuardOn } from '../../workspace/config/guard-settings.ts';
import { objectOf, shellCommand, writtenPath, type Payload } from '../payload.ts';
import type { Step } from '../step.ts';

const MAX_REASONS = 10;
const CUT_SHORT =
  'This command is too large for the guard to read in full, so a part of it was not checked.';
/** The guard reads Bash. Without these characters, PowerShell splits a line into the same words. */
const READ_OTHERWISE = /[\\`$@]/;

export const guard: Step = async (payload, { guard: settings, root, files }) => {
  const call = toolCallOf(payload);
  // An approval is guarded even where nothing else is.
  const mayApprove = files.project !== undefined && shellCommand(payload)?.includes('trust');
  if (!call || !(isGuardOn(settings) || mayApprove)) return undefined;

  const { verdictOn } = await import('../../guard/guard.ts');
  const place = { root, cwd: payload.cwd, home: homedir() };
  const { objections, isCutShort } = await verdictOn(call, settings, place);
  const tellUser = isCutShort ? [CUT_SHORT] : undefined;
  const stance = objections[0]?.stance;
  if (!stance) return tellUser && { tellUser };

  const { printable } = await import('../../syntax/terminal.ts');
  const lines = objections
    .slice(0, MAX_REASONS)
    .map(({ rule, reason }) => printable(`${reason} (claire: ${rule})`));
  const reason = lines.join('\n');
  return {
    permission: { stance, reason },
    tellUser,
    // The reason for a question is shown to the user alone.
    context:
      stance === 'ask'
        ? `claire asked the user about this call. If they declined: ${reason}`
        : undefined,
    // The command itself is left out, because it may hold a credential.
    decision: {
      hook: 'guard',
      outcome: stance === 'deny' ? 'denied' : 'asked',
      detail: [...new Set(objections.map(({ rule }) => rule))].join(', '),
    },
  };
};

function toolCallOf(payload: Payload): ToolCall | undefined {
  const command = shellCommand(payload);
  if (command !== undefined) {
    const isForeign = payload.fields.tool_name === 'PowerShell' && READ_OTHERWISE.test(command);
    return isForeign ? undefined : { command };
  }
  const path = writtenPath(payload);
  if (path === undefined) return undefined;
  const input = objectOf(payload.fields.tool_input);
  const added = textOf(input.content ?? input.new_string ?? input.new_source);
  return { path, added, removed: textOf(input.old_string) };
}

function textOf(value: unknown): string {
  return typeof value === 'string' ? value : '';
}
