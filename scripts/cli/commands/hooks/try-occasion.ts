// From the words of `claire hooks try` to the event that they describe.
import { HOOK_EVENTS } from '../../../host/hook-events.ts';
import { jsonIn, type Fields } from '../../../host/hook-json.ts';
import { matchedField } from '../../../replay/payload.ts';
import type { Occasion } from '../../../replay/request.ts';
import { quote } from '../../../syntax/phrases.ts';
import { nearestName } from '../../../syntax/spelling.ts';
import { UserError } from '../../../workspace/user-error.ts';

type OccasionFlags = Record<'tool' | 'input' | 'prompt' | 'source' | 'match', string | undefined>;

export function occasionOf(
  written: string | undefined,
  flags: OccasionFlags & { set: string[] },
): Occasion {
  const event = eventNamed(written);
  const { tool, input, prompt, source, match } = flags;
  const has = (field: string): boolean => HOOK_EVENTS.get(event)?.fields?.includes(field) ?? false;
  const hasTool = has('tool_name') || has('tool_calls');
  const fits: Record<keyof OccasionFlags, boolean> = {
    tool: hasTool,
    input: hasTool,
    prompt: has('prompt'),
    source: has('source'),
    match: matchedField(event) !== undefined,
  };
  for (const [flag, isTaken] of Object.entries(fits)) {
    if (!isTaken && flags[flag as keyof OccasionFlags] !== undefined)
      throw new UserError(`--${flag} does not apply to ${event}. See \`claire hooks try --help\`.`);
  }
  const fields = {
    ...(prompt !== undefined && { prompt }),
    ...(source !== undefined && { source }),
    ...Object.fromEntries(flags.set.map(assignment)),
  };
  return { event, tool, match, fields, input: input === undefined ? undefined : inputIn(input) };
}

function eventNamed(written: string | undefined): string {
  if (written !== undefined && HOOK_EVENTS.has(written)) return written;
  const nearest = nearestName(written ?? '', HOOK_EVENTS.keys());
  const fault = written === undefined ? 'Name an event.' : `There is no event ${quote(written)}.`;
  const hint = nearest
    ? `Did you mean "${nearest}"?`
    : `The events are ${[...HOOK_EVENTS.keys()].join(', ')}.`;
  throw new UserError(`${fault} ${hint}`);
}

function inputIn(text: string): Fields {
  const input = jsonIn(text);
  if (!input) throw new UserError(`--input takes a JSON object, such as '{"command":"ls"}'.`);
  return input;
}

function assignment(text: string): [string, unknown] {
  const [, path, value = ''] = /^([\w-]+(?:\.[\w-]+)*)=(.*)$/s.exec(text) ?? [];
  if (path === undefined)
    throw new UserError('--set takes FIELD=VALUE, such as stop_hook_active=true.');
  try {
    return [path, JSON.parse(value)];
  } catch {
    return [path, value];
  }
}
