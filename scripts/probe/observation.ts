// Reads what Claude Code said and sent. None of it is a stable interface, so each part may be
// undefined, which means "cannot tell" and never "nothing loaded".
import type { Session } from '../host/offline/session.ts';

const MEMORY_HEADING = /^Contents of (.+) \([^()\n]*\):$/gm;
const SKILL_HEADING = /^.*skills are available for use with the Skill tool.*$/m;
const AGENT_HEADING = /^Available agent types.*$/m;

export interface Observation {
  build: string | undefined;
  /** The names that loaded, built-in ones included. */
  names: Record<'skill' | 'agent' | 'output-style' | 'plugin', string[] | undefined>;
  /** The files that loaded, as far as Claude Code names them. */
  files: Record<'memory' | 'skill' | 'agent', string[] | undefined>;
  /** What the model was sent, from the heading of each listing on. */
  listings: Record<'skill' | 'agent', string | undefined>;
}

export function observe({ init, requests }: Session, answers: unknown[]): Observation {
  const sent = stringsIn(requests).join('\n');
  const answer = (id: string, ...path: string[]): unknown => {
    const event = answers.find((found) => valueAt(found, 'response', 'request_id') === id);
    return valueAt(event, 'response', 'response', ...path);
  };
  const filesUsed = (...path: string[]): string[] | undefined =>
    column(answer('get_context_usage', ...path), 'path');
  const headings = [...sent.matchAll(MEMORY_HEADING)].map(([, path = '']) => path);
  const from = (heading: RegExp): string | undefined =>
    heading.test(sent) ? sent.slice(sent.search(heading)) : undefined;
  return {
    build: typeof init?.claude_code_version === 'string' ? init.claude_code_version : undefined,
    names: {
      skill: column(init?.slash_commands, 'name'),
      agent: column(init?.agents, 'name'),
      plugin: column(init?.plugins, 'name'),
      'output-style': column(answer('initialize', 'available_output_styles'), 'name'),
    },
    files: {
      memory: headings.length > 0 ? headings : filesUsed('memoryFiles'),
      skill: filesUsed('skills', 'skillFrontmatter'),
      agent: filesUsed('agents'),
    },
    listings: { skill: from(SKILL_HEADING), agent: from(AGENT_HEADING) },
  };
}

export type Listing = 'described' | 'cut' | 'name-only' | 'unlisted';

/** An entry reads `- name: description`, or `- name (second name): description`. */
export function listingOf(listing: string, name: string, description = ''): Listing {
  const literal = name.replace(/[^\w\s-]/g, '\\$&');
  const entry = new RegExp(`^- ${literal}(?: \\(.*?\\))?(: |$)`, 'm').exec(listing);
  if (!entry) return 'unlisted';
  if (entry[1] === '') return 'name-only';
  const shown = listing.slice(entry.index + entry[0].length).slice(0, description.length);
  const cutAt = shown.search(/…(\n|$)/);
  return cutAt !== -1 && description[cutAt] !== '…' ? 'cut' : 'described';
}

function valueAt(value: unknown, ...path: string[]): unknown {
  return path.reduce((parent, key) => (parent as Record<string, unknown> | null)?.[key], value);
}

/** The strings of a list, or that key of each of its objects. */
function column(list: unknown, key: string): string[] | undefined {
  if (!Array.isArray(list)) return undefined;
  return list
    .map((item: unknown) => (typeof item === 'string' ? item : valueAt(item, key)))
    .filter((item) => typeof item === 'string');
}

function stringsIn(value: unknown): string[] {
  if (typeof value === 'string') return [value];
  return typeof value === 'object' && value ? Object.values(value).flatMap(stringsIn) : [];
}
