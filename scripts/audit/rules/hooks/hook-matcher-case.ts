import { quote } from '../../../syntax/phrases.ts';
import { defineRule } from '../../rule.ts';
import { deadPartsWith, placeOf } from './dead-parts.ts';
import { neverRuns, replacePart } from './matchers.ts';

export default defineRule({
  id: 'hook-matcher-case',
  severity: 'error',
  loses: 'protection',
  summary: 'A name in a hook matcher is in the wrong letter case.',
  reason: 'Matchers are case-sensitive: "bash" does not match the Bash tool, and nothing says so.',
  on: deadPartsWith('case'),
  check(dead, { report }) {
    const { matcher, part, wanted = '' } = dead;
    report({
      ...placeOf(dead),
      message: `${neverRuns(matcher, part)}: matchers are case-sensitive. Write ${quote(wanted)}.`,
      fix: replacePart(matcher, part, wanted),
    });
  },
});
