// The ways in which a handler's `if` can never match. It is stricter than a permission rule.
import { isToolEvent } from '../../../host/hook-events.ts';
import { parsePermissionRule } from '../../../host/permission-rule.ts';
import { isMcpName, RETIRED_TOOLS } from '../../../host/tools.ts';
import { nearestName } from '../../../syntax/spelling.ts';
import { stringAt, type StringNode } from '../../../syntax/tree.ts';
import type { Setup } from '../../../workspace/discovery/setup.ts';
import { memoize } from '../../../workspace/memoize.ts';
import { typedHandlers, type TypedHandler } from './handlers.ts';
import { TOOL_NAMES } from './matchers.ts';

export interface Condition extends TypedHandler {
  written: StringNode;
}

export interface ConditionFault {
  cause: string;
  wanted?: string;
}

const ONE_RULE = '"if" takes one rule, such as "Bash(git *)"';
const JOINED_RULES = /\)\s*(?:(?:[|,&;]+|or|and)\s*)?[A-Z]\w+\(/;
const FILE_TOOLS = ['Read', 'Edit', 'Write', 'NotebookEdit'];

const BASH_FAULTS: [RegExp, string][] = [
  [
    /^[^"']*(\||&&)[^"']*$/,
    'it is compared with each single command, so "|" and "&&" never match. Give each command a handler of its own',
  ],
  [/^[^"'$]*\{[^{}]*,[^{}]*\}/, 'braces are not expanded'],
  [/:\*./, '":*" works only at the end of a pattern'],
  [/^command:/, 'the pattern is the command itself, without "command:"'],
  [/^("[^"$/]*"|'[^'/]*')$/, 'the quotes are taken literally'],
  [/^(\^|\.\*)|\\s[+*]/, 'the pattern is not a regular expression, and "*" is its only wildcard'],
  [
    /^(git|npm|pnpm|yarn|docker|gh)( [a-z]+)? ?\.\*$/,
    'the dot is literal, and "*" alone is the wildcard',
  ],
];

const PATH_FAULTS: [RegExp, string][] = [
  [/\{[^{},]*,[^{}]*\}/, 'braces are not expanded, so each pattern needs a handler of its own'],
  [/[|,] ?\*/, 'a list is taken as one file name, so each pattern needs a handler of its own'],
  [
    /\$\{?(CLAUDE_\w+|HOME|PWD)\b/,
    'variables are not expanded, and "/" starts at the project root',
  ],
  [/^\^|\.[*+].*\\\.|\\\..*[$)]$/, 'the pattern is a glob, not a regular expression'],
  [/^file_path:|:\*$/, 'the pattern is the path alone, such as "src/**"'],
];

export const conditions = memoize((setup: Setup): Condition[] =>
  typedHandlers(setup).flatMap((handler) => {
    const written = stringAt(handler.node, 'if');
    return written?.value ? [{ ...handler, written }] : [];
  }),
);

export const toolConditions = memoize((setup: Setup): Condition[] =>
  conditions(setup).filter(({ event }) => isToolEvent(event)),
);

export function conditionFault(text: string): ConditionFault | undefined {
  const tidy = text.trim().replace(/^(\w+) +\(/, '$1(');
  const { tool, content, wellFormed } = parsePermissionRule(tidy);
  if (JOINED_RULES.test(tidy) || /^\w+(\s*[|,]+\s*\w+)+$/.test(tool)) {
    return { cause: `${ONE_RULE}, so each rule needs a handler of its own` };
  }
  if (isMcpName(tool)) return mcpFault(tool);
  if (!wellFormed || !/^\w+$/.test(tool)) return { cause: `${ONE_RULE}, and no expression` };
  if (tidy !== text) return { cause: 'the space counts as part of the rule', wanted: tidy };
  if (!TOOL_NAMES.includes(tool)) return nameFault(tool, text);
  const faults = tool === 'Bash' ? BASH_FAULTS : FILE_TOOLS.includes(tool) ? PATH_FAULTS : [];
  const cause = faults.find(([pattern]) => pattern.test(content ?? ''))?.[1];
  return cause === undefined ? undefined : { cause };
}

function mcpFault(tool: string): ConditionFault | undefined {
  if (/^mcp__[\w-]+?__[\w-]+$/.test(tool)) return undefined;
  return { cause: '"if" names one MCP tool in full, and only a matcher can cover a whole server' };
}

function nameFault(tool: string, text: string): ConditionFault | undefined {
  const meant = RETIRED_TOOLS.get(tool) ?? nearestName(tool, TOOL_NAMES);
  if (meant) return { cause: `no tool is called "${tool}"`, wanted: text.replace(tool, meant) };
  // A capital may begin the name of a tool that is newer than this list.
  return /^[A-Z]/.test(tool) ? undefined : { cause: ONE_RULE };
}
