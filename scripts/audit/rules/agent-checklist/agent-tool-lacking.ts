import { isBuiltInTool, isMcpName, MAIN_ONLY_TOOLS, TOOL_ALIASES } from '../../../host/tools.ts';
import { quote, series } from '../../../syntax/phrases.ts';
import type { Span } from '../../../syntax/span.ts';
import { entryOf } from '../../../syntax/tree.ts';
import type { Component } from '../../../workspace/discovery/setup.ts';
import { defineCheck, notApplicable } from '../../checklist/check.ts';
import { matchesIn, type BodyMatch } from '../../subjects/bodies.ts';
import { checkedAgents, fenceAround, isNegated } from '../../subjects/checked-components.ts';
import { listsOf } from '../agents/tool-lists.ts';
import { holdsTool } from './held-tools.ts';

const USE =
  /\b(?:[Uu]s(?:e|ing)|[Cc]all|[Ii]nvoke|via|with) (?:the )?([`*]*)(mcp__[\w-]+|[A-Z][A-Za-z]+)[`*]*( tool\b| [A-Z]|-)?/g;
const RUN =
  /\b[Rr]un:? `(?:git|gh|npm|npx|pnpm|yarn|uv|pytest|python3?|node|cargo|go|make|bash)[ `]/g;
/** The sentence is about what someone else does, or it allows for the tool's absence. */
const NOT_AN_ORDER =
  /\b(?:users?|they|(?:sub)?agents?|skills?|caller|assistant|Claude|recommend|suggest|available|e\.g)\b/i;

export default defineCheck({
  id: 'agent-tool-lacking',
  severity: 'suggestion',
  summary: "An agent's prompt relies on a tool that the agent does not have.",
  reason:
    'An agent is offered only what its `tools` and `disallowedTools` leave it. Told to use ' +
    'something else, it skips the step or makes up the result.',
  expected: 'has each tool that its prompt tells it to use',
  blocks: true,
  on: checkedAgents,
  measure(agent) {
    if (listsOf(agent).length === 0) return notApplicable('inherits every tool');
    const lacking = [...orderedTools(agent)].filter(([tool]) => !canUse(agent, tool));
    return {
      actual: `lacks ${series(lacking.map(([tool]) => tool)) || 'none'}`,
      problems: lacking.map(([tool, at]) => ({
        file: agent.file,
        at,
        message: `This step needs ${quote(tool)}, which the agent does not have. Give it the tool, or reword each step that needs it.`,
      })),
    };
  },
});

/** Each tool that the prompt calls for, with the first place that does. */
function orderedTools(agent: Component): Map<string, Span> {
  const uses = [
    ...matchesIn(agent, USE).map((match) => ({ match, tool: toolNamedBy(match) })),
    ...matchesIn(agent, RUN).map((match) => ({ match, tool: 'Bash' })),
  ];
  const tools = new Map<string, Span>();
  for (const { match, tool } of uses) {
    if (tool && !tools.has(tool) && isOrder(match, agent)) tools.set(tool, match.span);
  }
  return tools;
}

/** "Read" and "Task" are ordinary words too, so they count as code, in bold or before "tool". */
function toolNamedBy({ groups: [marks, name = '', next] }: BodyMatch): string | undefined {
  if (isMcpName(name)) return name.split('__')[2] ? name : undefined;
  if (!isBuiltInTool(name) || MAIN_ONLY_TOOLS.includes(name)) return undefined;
  const isUnmistakable = /[a-z][A-Z]|^(?:Grep|Glob)$/.test(name) || marks !== '';
  return next === ' tool' || (isUnmistakable && !next)
    ? (TOOL_ALIASES.get(name) ?? name)
    : undefined;
}

function isOrder(match: BodyMatch, agent: Component): boolean {
  const isOptional = /^[^.]*\b(?:if|when) available\b/i.test(match.after);
  return (
    !isNegated(match) &&
    !NOT_AN_ORDER.test(match.before) &&
    !isOptional &&
    !fenceAround(agent, match.span)
  );
}

function canUse(agent: Component, tool: string): boolean {
  if (holdsTool(agent, tool)) return true;
  // An agent that has Bash searches with it, and `memory` brings the tools for keeping notes.
  if (tool === 'Glob' || tool === 'Grep') return holdsTool(agent, 'Bash');
  return /^(?:Read|Write|Edit)$/.test(tool) && !!entryOf(agent.frontmatter.fields, 'memory');
}
