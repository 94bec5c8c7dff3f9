import type { Setup } from '../../../workspace/discovery/setup.ts';
import type { Loss } from '../../rule.ts';
import type { Definition } from '../../subjects/definitions.ts';

const RESTRICTION = /^[ \t]*(?:disable-model-invocation|disallowed-?tools|hooks)\s*:/im;

/** What Claude Code does with this file when it gets none of its fields, as a sentence. */
export function lossOf({ kind }: Definition, setup: Setup): string {
  if (kind === 'rule') return 'This rule loads in every session, whatever its paths say.';
  if (kind === 'output-style') return 'This style loses its name and its other fields.';
  if (setup.kind === 'loose') return `This ${kind} loses all its fields.`;
  if (kind === 'agent') {
    return setup.kind === 'plugin'
      ? 'This agent loads with a placeholder description and every tool.'
      : 'This agent is not loaded.';
  }
  return setup.kind === 'plugin'
    ? `This ${kind} loses all its fields, and Claude is never told of it.`
    : `This ${kind} loses all its fields, and Claude sees a line of the file as its description.`;
}

export function gravityOf({ kind, file }: Definition, setup: Setup): Loss {
  if (kind === 'rule' || kind === 'output-style') return 'detail';
  const losesLimits =
    kind === 'agent'
      ? setup.kind === 'plugin' && /^[ \t]*(?:tools|disallowedTools)\s*:/m.test(file.text)
      : RESTRICTION.test(file.text);
  return losesLimits ? 'protection' : 'component';
}
