import {
  SPECIFIC,
  SPECIFIC_KEYS,
  takesAdditionalContext,
  takesTopLevelDecision,
} from '../../../host/hook-output.ts';
import { oneOf, quote, series } from '../../../syntax/phrases.ts';
import { respelling } from '../../../syntax/spelling.ts';
import { entryOf, nodeAt, stringAt, type Entry } from '../../../syntax/tree.ts';
import { defineRule } from '../../rule.ts';
import {
  answersOf,
  hookAnswers,
  refuses,
  severityOf,
  type Answer,
} from '../../subjects/hook-answers.ts';
import { placeOf, readsKey, unsafeIfDeciding, wrapInSpecific } from './script-edits.ts';
import { loopAdvice } from './turn-holds.ts';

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
    const outside = object.entries.filter((entry) => belongsInside(answer, entry));
    const severity = severityOf(answer);
    const [first] = outside;
    if (first && !events.some(takesAdditionalContext)) {
      // One level down it would be lost just the same.
      report({
        ...placeOf(script, first.keySpan),
        severity,
        message: `Claude Code ignores ${quote(first.key)} on ${series(events)}. Print it from an event that passes text to Claude, such as UserPromptSubmit or PostToolUse.`,
      });
    } else if (first) {
      const canWrap =
        !answer.print.isPartial &&
        !entryOf(object, SPECIFIC) &&
        outside.every(({ key }) => SPECIFIC_KEYS.includes(key) && !readsKey(script, key));
      const decision = stringAt(object, 'permissionDecision')?.value;
      // An "allow" that is ignored leaves the call to the usual permissions.
      const onlyAllows =
        decision === 'allow' && outside.every(({ key }) => key.startsWith('permission'));
      report({
        ...placeOf(script, first.keySpan),
        severity: onlyAllows ? 'warning' : severity,
        message: `${decision === 'deny' ? 'This guard never blocks: ' : ''}Claude Code ignores ${quote(first.key)} at the top level. Put ${quote(respelling(first.key, SPECIFIC_KEYS) ?? first.key)} inside "hookSpecificOutput", beside "hookEventName": ${oneOf(events)}.${loopAdvice(script, events)}`,
        loses: decision === 'deny' ? 'protection' : undefined,
        fix: canWrap ? unsafeIfDeciding(script, wrapInSpecific(answer, outside)) : undefined,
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
      message: `On ${series(events)}, Claude Code ignores "decision" inside hookSpecificOutput. ${remedy}${loopAdvice(script, events)}`,
      severity: /^(allow|approve)$/.test(inside.value.value) ? 'warning' : severity,
      loses: 'protection',
    });
  },
});

function belongsInside({ script, object, events, print }: Answer, { key, value }: Entry): boolean {
  // Nothing is lost with an empty value, or with a second way to say the same decision.
  if (value.type === 'string' && value.value === '') return false;
  if (key.startsWith('permission') && refuses(object)) return false;
  const name = SPECIFIC_KEYS.includes(key) ? key : respelling(key, SPECIFIC_KEYS);
  if (name === undefined || (name !== 'additionalContext' && !events.includes('PreToolUse')))
    return false;
  if (print.isPartial && script.program.source.includes(SPECIFIC)) return false;
  // Beside the right form, another one serves an older version or another program.
  return !answersOf(script).some((other) => nodeAt(other.object, SPECIFIC, name));
}
