// How the tools of a group's matcher and those of its handlers' `if` fit together.
import { parsePermissionRule } from '../../../host/permission-rule.ts';
import { isBuiltInTool, TOOL_ALIASES } from '../../../host/tools.ts';
import type { Setup } from '../../../workspace/discovery/setup.ts';
import { memoize } from '../../../workspace/memoize.ts';
import { conditionFault, toolConditions, type Condition } from './condition-faults.ts';
import { matchers, type Matcher } from './matchers.ts';

export interface MatchedCondition extends Condition {
  tool: string;
  matcher: Matcher | undefined;
}

/** The well-formed conditions that name a built-in tool. */
export const matchedConditions = memoize((setup: Setup): MatchedCondition[] => {
  const byGroup = new Map(matchers(setup).map((matcher) => [matcher.node, matcher]));
  return toolConditions(setup).flatMap((condition) => {
    const { tool } = parsePermissionRule(condition.written.value);
    if (!isBuiltInTool(tool) || conditionFault(condition.written.value)) return [];
    const matcher = byGroup.get(condition.group);
    return [{ ...condition, tool: TOOL_ALIASES.get(tool) ?? tool, matcher }];
  });
});
