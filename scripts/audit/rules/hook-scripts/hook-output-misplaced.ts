import {
  SPECIFIC,
  SPECIFIC_KEYS,
  takesAdditionalContext,
  takesTopLevelDecision,
} from '../../../host/hook-output.ts';
import { oneOf, quote, series } from '../../../syntax/phrases.ts';
import { respelling } from '../../../syntax/spelling.ts';
import { entryOf, nodeAt, stringAt } from '../../../syntax/tree.ts';
import { defineRule } from '../../rule.ts';
import { answersOf, hookAnswers, refuses, type Answer } from '../../subjects/hook-answers.ts';
import { placeOf, wrapInSpecific } from './script-edits.ts';

export default defineRule({
  id: 'hook-output-misplaced',
  severity: 'error',
  loses: 'component',
  summary: 'A field of the output stands at the wrong level.',
  reason:
    'permissionDecision, additionalContext and updatedInput count only inside ' +
    'hookSpecificOutput. On Stop and most other events, decision and reason count only outside ' +
    'it.',
  supersedes: ['hook-output-value'],
  on: hookAnswers,
  check(answer, { report }) {
    const { script, object, events } = answer;
    const outside = object.entries.filter(({ key }) => belongsInside(answer, key));
    const [first] = outside;
    if (first && !events.some(takesAdditionalContext)) {
      // One level down it would be lost just the same.
      report({
        ...placeOf(script, first.keySpan),
        message: `Claude Code ignores ${quote(first.key)} on ${series(events)}. Print it from an event that passes text to Claude, such as UserPromptSubmit or PostToolUse.`,
      });
    } else if (first) {
      const canWrap =
        !answer.print.isPartial &&
        !entryOf(object, SPECIFIC) &&
        outside.every(({ key }) => SPECIFIC_KEYS.includes(key));
      report({
        ...placeOf(script, first.keySpan),
        message: `Claude Code ignores ${quote(first.key)} at the top level. Put ${quote(respelling(first.key, SPECIFIC_KEYS) ?? first.key)} inside "hookSpecificOutput", beside "hookEventName": ${oneOf(events)}.`,
        loses: stringAt(object, 'permissionDecision')?.value === 'deny' ? 'protection' : undefined,
        fix: canWrap ? wrapInSpecific(answer, outside) : undefined,
      });
    }
    const inside = entryOf(nodeAt(object, SPECIFIC), 'decision');
    if (inside?.value.type !== 'string' || refuses(object) || !events.every(takesTopLevelDecision))
      return;
    if (nodeAt(object, SPECIFIC, 'permissionDecision') || nodeAt(object, 'decision')) return;
    const remedy = events.includes('PreToolUse')
      ? 'Write "permissionDecision" with "allow", "deny" or "ask".'
      : 'Put "decision" and "reason" at the top level.';
    report({
      ...placeOf(script, inside.keySpan),
      message: `On ${series(events)}, Claude Code ignores "decision" inside hookSpecificOutput. ${remedy}`,
      loses: 'protection',
    });
  },
});

function belongsInside({ script, events, print }: Answer, key: string): boolean {
  const name = SPECIFIC_KEYS.includes(key) ? key : respelling(key, SPECIFIC_KEYS);
  if (name === undefined || (name !== 'additionalContext' && !events.includes('PreToolUse')))
    return false;
  if (print.isPartial && script.program.source.includes(SPECIFIC)) return false;
  // Beside the right form, another one serves an older version or another program.
  return !answersOf(script).some(({ object }) => nodeAt(object, SPECIFIC, name));
}
