// What Claude Code fills into the body of a skill, a command or an agent.
import { nodeAt, stringsOf, type MapNode } from '../syntax/tree.ts';

export interface BodyPlace {
  kind: 'skill' | 'command' | 'agent';
  inPlugin: boolean;
}

/** Each is filled in only when it is written with braces and nothing else inside them. */
export const BODY_VARIABLES: ReadonlyMap<string, (place: BodyPlace) => boolean> = new Map([
  ['CLAUDE_PLUGIN_ROOT', ({ inPlugin }: BodyPlace) => inPlugin],
  ['CLAUDE_PLUGIN_DATA', ({ inPlugin }) => inPlugin],
  ['CLAUDE_PROJECT_DIR', ({ kind, inPlugin }) => inPlugin || kind !== 'agent'],
  ['CLAUDE_SKILL_DIR', ({ kind }) => kind === 'skill'],
  ['CLAUDE_SESSION_ID', ({ kind }) => kind !== 'agent'],
  ['CLAUDE_EFFORT', ({ kind }) => kind !== 'agent'],
]);

/** Of those, the ones that the Bash tool also has in its environment. */
export const BASH_VARIABLES: ReadonlySet<string> = new Set(['CLAUDE_EFFORT']);

/**
 * `$0`, `$1` and so on. Left alone are an escaped one, what is plainly money (`$1.50`, `$1,000`,
 * `$1k`, `US$1`) and the fields of the simplest awk program.
 */
export const POSITIONAL_PLACEHOLDER =
  /\$(?<!(?:[^\\]\\|\b[A-Z]{1,2}|awk '\{ ?print (?:\$\d, ?){0,9})\$)(0|[1-9]\d*)(?!\w|\.\d|,\d{3})/g;

/** The names that the `arguments` field gives to the positions, in order. */
export function argumentNames(fields: MapNode): string[] {
  return stringsOf(nodeAt(fields, 'arguments')).flatMap(({ value }) => value.match(/\S+/g) ?? []);
}
