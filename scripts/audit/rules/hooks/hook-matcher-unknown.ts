import { RETIRED_TOOLS } from '../../../host/tools.ts';
import { oneOf, quote } from '../../../syntax/phrases.ts';
import { unsafe } from '../../fix.ts';
import { defineRule } from '../../rule.ts';
import { deadPartsWith, placeOf, type DeadPart } from './dead-parts.ts';
import { covers, replacePart, TOOL_NAMES } from './matchers.ts';

export default defineRule({
  id: 'hook-matcher-unknown',
  severity: 'warning',
  loses: 'component',
  summary: 'A hook matcher names no known tool or value.',
  reason:
    "A matcher is compared with one thing for each event, such as the tool's name or the way in " +
    'which the session started. A name that is not known here may belong to a newer build.',
  on: deadPartsWith('unknown'),
  check(dead, { report }) {
    const { matcher, part, wanted } = dead;
    const { event, subject } = matcher;
    const hint =
      typeof subject === 'string'
        ? 'An MCP tool goes by its full name, "mcp__<server>__<tool>".'
        : `The known values are ${oneOf(subject)}.`;
    report({
      ...placeOf(dead),
      message:
        `${quote(part.text)} matches no known ${subject === 'tool' ? 'tool' : `value of ${event}`}, ` +
        `so the hook does not run for it. ${wanted ? `Did you mean ${quote(wanted)}?` : hint}`,
      severity: isSpare(dead) ? 'suggestion' : undefined,
      fix: wanted ? unsafe(replacePart(matcher, part, wanted)) : undefined,
    });
  },
});

/** Beside a name that works, one for another product or an old read-only tool loses nothing. */
function isSpare({ matcher, part, wanted }: DeadPart): boolean {
  const { subject } = matcher;
  const names = typeof subject === 'string' ? TOOL_NAMES : subject;
  const wasReadOnly = RETIRED_TOOLS.has(part.text) && (wanted === 'Read' || wanted === 'Glob');
  return (!wanted || wasReadOnly) && names.some((name) => covers(matcher, name));
}
