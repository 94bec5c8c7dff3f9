// An agent's `tools` and `disallowedTools`, with each item resolved as Claude Code resolves it.
import { parsePermissionRule } from '../../../host/permission-rule.ts';
import {
  isBuiltInTool,
  isMcpName,
  MAIN_ONLY_TOOLS,
  RETIRED_TOOLS,
  TOOL_ALIASES,
  TOOLS,
} from '../../../host/tools.ts';
import { nearestName, respelling } from '../../../syntax/spelling.ts';
import { entryOf, type Entry } from '../../../syntax/tree.ts';
import type { Component, Setup } from '../../../workspace/discovery/setup.ts';
import { memoize } from '../../../workspace/memoize.ts';
import { intactAgents } from '../../subjects/definitions.ts';
import { fieldItems, type FieldItem } from '../../subjects/field-items.ts';

export interface ToolItem extends FieldItem {
  /** The text before any parenthesis. */
  name: string;
  /** What stands in the parentheses. */
  pattern: string | undefined;
  /** The tool that it resolves to. */
  tool: string | undefined;
  /** For one that does not resolve: the tool that is meant, and how that is known. */
  meant?: { tool: string; by: 'spelling' | 'guess' | 'succession' } | undefined;
}

export interface ToolList {
  agent: Component;
  entry: Entry;
  denies: boolean;
  items: ToolItem[];
}

export const toolLists = memoize((setup: Setup): ToolList[] =>
  intactAgents(setup).flatMap(listsOf),
);

/** `tools` lists that limit the agent. */
export const grantLists = memoize((setup: Setup): ToolList[] =>
  toolLists(setup).filter(({ denies, items }) => !denies && !items.some(isWildcard)),
);

export const listsOf = memoize((agent: Component): ToolList[] =>
  ['tools', 'disallowedTools'].flatMap((key) => {
    const entry = entryOf(agent.frontmatter.fields, key);
    if (!entry) return [];
    const items = fieldItems(agent.file, entry.value)
      // `Bash (git *)` is split in two, and the first half resolves.
      .filter(({ text }) => !text.startsWith('('))
      .map(resolve);
    return { agent, entry, denies: key !== 'tools', items };
  }),
);

export function isWildcard({ text }: ToolItem): boolean {
  return text === '*';
}

/** Whether `tools` gives the agent this tool, before `disallowedTools` is applied. */
export function isGranted(agent: Component, tool: string): boolean {
  const granted = listsOf(agent).find(({ denies }) => !denies)?.items;
  return granted?.some((item) => item.tool === tool || isWildcard(item)) ?? true;
}

/** Whether the agent's tools would differ if the list named `tool`. */
function wouldMatter({ agent, denies, items }: ToolList, tool: string): boolean {
  if (denies) return isGranted(agent, tool) && !items.some((item) => item.tool === tool);
  if (MAIN_ONLY_TOOLS.includes(tool)) return false;
  // An agent that has Bash is not given the search tools.
  const isCoveredByBash = (tool === 'Glob' || tool === 'Grep') && isGranted(agent, 'Bash');
  return !isGranted(agent, tool) && !isCoveredByBash;
}

/** A misspelled name that costs the agent a tool, or leaves it one. */
export function isMisspelledTool(list: ToolList, { meant }: ToolItem): boolean {
  return meant !== undefined && meant.by !== 'succession' && wouldMatter(list, meant.tool);
}

function resolve(item: FieldItem): ToolItem {
  const { tool: name, content: pattern } = parsePermissionRule(item.text);
  if (isBuiltInTool(name) || isMcpName(name)) {
    return { ...item, name, pattern, tool: TOOL_ALIASES.get(name) ?? name };
  }
  return { ...item, name, pattern, tool: undefined, meant: meantBy(name) };
}

function meantBy(name: string): ToolItem['meant'] {
  // Brackets, quotes and an unclosed pattern cling to a name when the list is malformed.
  const word = name.replace(/\(.*/, '').replace(/^[["'`]+|[\]"'`;.]+$/g, '');
  const names = [...TOOLS, ...TOOL_ALIASES.keys(), ...RETIRED_TOOLS.keys()];
  const exact = names.includes(word) ? word : respelling(word, names);
  // A lower-case word is more likely a program than a typo.
  const found = exact ?? (/^[A-Z]/.test(word) ? nearestName(word, names) : undefined);
  if (found === undefined) return undefined;
  const successor = RETIRED_TOOLS.get(found);
  if (successor !== undefined) return { tool: successor, by: 'succession' };
  return { tool: TOOL_ALIASES.get(found) ?? found, by: exact === undefined ? 'guess' : 'spelling' };
}

/** Whether nothing in a `tools` list can resolve, now or in a later build, so that it cannot start. */
export function resolvesToNothing({ denies, items }: ToolList): boolean {
  const isHopeless = ({ tool, meant, name, text }: ToolItem): boolean =>
    tool === undefined &&
    meant === undefined &&
    text !== '*' &&
    (!/^[A-Z]\w*$/.test(name) || /^(?:All|None)$/.test(name));
  return !denies && items.length > 0 && items.every(isHopeless);
}

/** A retired name whose job no other item does. Read and Glob do more than BashOutput and LS did. */
export function isMissedRetiredTool(list: ToolList, { meant, name }: ToolItem): boolean {
  if (meant?.by !== 'succession' || name === 'BashOutput') return false;
  if (list.items.some((item) => item.meant?.by === 'spelling' && item.meant.tool === meant.tool))
    return false;
  return (!list.denies || meant.tool !== 'Glob') && wouldMatter(list, meant.tool);
}

/** The items that name a tool only with a pattern. `Agent(name)` means something in a main session. */
export function narrowedItems({ items }: ToolList): ToolItem[] {
  const whole = items.filter(({ pattern = '*' }) => /^\**$/.test(pattern)).map(({ tool }) => tool);
  return items.filter(({ tool }) => tool && tool !== 'Agent' && !whole.includes(tool));
}
