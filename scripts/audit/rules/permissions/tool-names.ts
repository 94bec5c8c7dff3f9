import {
  isBuiltInTool,
  isMcpName,
  RETIRED_TOOLS,
  TOOL_ALIASES,
  TOOLS,
} from '../../../host/tools.ts';

/** `Cd` rules govern the `/cd` command, which is no tool. */
export const RULE_NAMES: readonly string[] = [...TOOLS, ...TOOL_ALIASES.keys(), 'Cd'];

/** Whether the name is, or once was, one that a rule may start with. */
export function isRuleName(name: string): boolean {
  return isBuiltInTool(name) || name === 'Cd' || RETIRED_TOOLS.has(name) || isMcpName(name);
}
