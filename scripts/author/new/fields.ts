import type { Fields } from '../../syntax/frontmatter-writer.ts';
import { PRESET_TOOLS, type Request } from './request.ts';

type Wanted = Record<string, Fields[string] | undefined>;

/** A comma within `Bash(a, b)` or `*.{ts,tsx}` separates nothing. */
const LIST_ITEM = /(?:\([^)]*\)|\{[^}]*\}|[^,])+/g;

export function fieldsOf(request: Request): Fields {
  const isSet = (entry: [string, Wanted[string]]): entry is [string, Fields[string]] =>
    entry[1] !== undefined;
  return Object.fromEntries(Object.entries(wantedFields(request)).filter(isSet));
}

function wantedFields(request: Request): Wanted {
  if (request.kind === 'rule') return { paths: listOf(request.options.paths) };
  return request.kind === 'agent' ? agentFields(request) : invocableFields(request);
}

function agentFields({ name, options }: Request): Wanted {
  return {
    name,
    description: options.description?.trim(),
    // Without this field an agent gets every tool.
    tools: listOf(options.tools) ?? PRESET_TOOLS[options.preset ?? 'reviewer'],
    model: options.model,
    effort: options.effort,
    skills: listOf(options.skills),
  };
}

function invocableFields({ kind, name, options }: Request): Wanted {
  const invoker = options.invoker ?? (kind === 'command' ? 'user' : 'both');
  return {
    name: kind === 'skill' ? name : undefined,
    description: options.description?.trim(),
    'argument-hint': options['argument-hint'],
    'disable-model-invocation': invoker === 'user' ? true : undefined,
    'user-invocable': invoker === 'claude' ? false : undefined,
    'allowed-tools': listOf(options['allowed-tools']),
    model: options.model,
    effort: options.effort,
    // Claude Code ignores `agent` without a fork.
    context: options.fork || options.agent ? 'fork' : undefined,
    agent: options.agent,
    paths: listOf(options.paths),
  };
}

function listOf(values: string[] = []): string[] | undefined {
  const items = values.flatMap((value) => value.match(LIST_ITEM) ?? []).map((item) => item.trim());
  return items.length > 0 ? [...new Set(items.filter(Boolean))] : undefined;
}
