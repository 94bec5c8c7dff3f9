// The tools that an agent is left with once both of its lists are applied.
import { matchesWildcards } from '../../../host/permission-rule.ts';
import { isMcpName } from '../../../host/tools.ts';
import type { Component } from '../../../workspace/discovery/setup.ts';
import { isWildcard, listsOf, type ToolItem, type ToolList } from '../agents/tool-lists.ts';

/** The `tools` list, unless the agent inherits every tool. */
export function limitOf(agent: Component): ToolList | undefined {
  return listsOf(agent).find(({ denies, items }) => !denies && !items.some(isWildcard));
}

/** A misspelled name counts as the tool that is meant, since it has a rule of its own. */
export function holdsTool(agent: Component, tool: string): boolean {
  const isIn = ({ items }: ToolList): boolean => items.some((item) => standsFor(item, tool));
  const limit = limitOf(agent);
  return (!limit || isIn(limit)) && !listsOf(agent).some((list) => list.denies && isIn(list));
}

function standsFor({ tool: listed, meant }: ToolItem, tool: string): boolean {
  if (listed === undefined || !isMcpName(listed)) return (listed ?? meant?.tool) === tool;
  return matchesWildcards(listed, tool) || tool.startsWith(`${listed}__`);
}
