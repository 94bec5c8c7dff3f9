import { defineRule } from '../../rule.ts';
import { deadPartsWith, placeOf } from './dead-parts.ts';
import { asCondition } from './matcher-as-condition.ts';
import { neverRuns } from './matchers.ts';

export default defineRule({
  id: 'hook-matcher-arguments',
  severity: 'error',
  loses: 'protection',
  summary: "A hook matcher tests a tool's command or file.",
  reason:
    'A matcher sees only the tool\'s name. A permission rule such as "Bash(git *)" belongs in ' +
    'the handler\'s "if".',
  on: deadPartsWith('arguments'),
  check(dead, { report }) {
    const { matcher, part, wanted } = dead;
    const advice = asCondition(matcher, part.text);
    const remedy =
      advice?.remedy ??
      `Match ${wanted ? `"${wanted}"` : 'the tool'}, and test its input with "if" on the handler or in the script.`;
    report({
      ...placeOf(dead),
      message: `${neverRuns(matcher, part)}: a matcher sees only the tool's name. ${remedy}`,
      fix: advice?.fix,
    });
  },
});
