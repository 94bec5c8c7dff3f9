import { quote } from '../../../syntax/phrases.ts';
import { defineRule } from '../../rule.ts';
import { deadPartsWith, placeOf } from './dead-parts.ts';
import { neverRuns, replacePart } from './matchers.ts';

export default defineRule({
  id: 'hook-matcher-separator',
  severity: 'error',
  loses: 'protection',
  summary: 'A space, comma, slash or quote in a hook matcher is taken as part of a name.',
  reason:
    'Plain names may be joined by "|" or ",". One other character, such as the dot in ' +
    '"mcp__.*", makes the whole matcher a regular expression, in which spaces and commas are literal.',
  on: deadPartsWith('separator'),
  check(dead, { report }) {
    const { matcher, part, wanted = '' } = dead;
    report({
      ...placeOf(dead),
      message: `${neverRuns(matcher, part)}: the spaces or punctuation count as part of the name. Write ${quote(wanted)}.`,
      fix: replacePart(matcher, part, wanted),
    });
  },
});
