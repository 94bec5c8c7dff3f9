import { oneOf, quote } from '../../../syntax/phrases.ts';
import { unsafe } from '../../fix.ts';
import { defineRule } from '../../rule.ts';
import { deadPartsWith, placeOf } from './dead-parts.ts';
import { neverRuns, replacePart } from './matchers.ts';

export default defineRule({
  id: 'hook-matcher-name',
  severity: 'error',
  loses: 'protection',
  summary: 'A name in a hook matcher is misspelled, cut short or retired.',
  reason:
    'A matcher of plain names is compared with the whole name: "start" does not match "startup". ' +
    'A retired tool such as MultiEdit matches nothing, which is harmless beside its successor.',
  on: deadPartsWith('name'),
  check(dead, { report }) {
    const { matcher, part, wanted } = dead;
    const { event, subject } = matcher;
    const cause =
      typeof subject === 'string'
        ? 'no tool has that name'
        : `a ${event} matcher is compared with ${oneOf(subject)}`;
    report({
      ...placeOf(dead),
      message: `${neverRuns(matcher, part)}: ${cause}. ${wanted ? `Write ${quote(wanted)}.` : 'Use one of those, or no matcher.'}`,
      fix: wanted ? unsafe(replacePart(matcher, part, wanted)) : undefined,
    });
  },
});
