import { HOOK_EVENTS } from '../../../host/hook-events.ts';
import { SPECIFIC, takesAdditionalContext } from '../../../host/hook-output.ts';
import { oneOf, quote, series } from '../../../syntax/phrases.ts';
import { conditionsAt } from '../../../syntax/program/program.ts';
import { entryOf, nodeAt, stringAt, type StringNode } from '../../../syntax/tree.ts';
import { defineRule } from '../../rule.ts';
import {
  answersOf,
  hookAnswers,
  refuses,
  severityOf,
  type Answer,
} from '../../subjects/hook-answers.ts';
import { isMultiPurpose } from '../../subjects/hook-scripts.ts';
import { insertEventName, placeOf, rewrite, unsafeIfDeciding } from './script-edits.ts';
import { loopAdvice } from './turn-holds.ts';

export default defineRule({
  id: 'hook-output-event-name',
  severity: 'error',
  loses: 'component',
  summary: 'hookSpecificOutput lacks the right hookEventName.',
  reason:
    'hookSpecificOutput must name the event that the hook runs on. Otherwise Claude Code ' +
    'discards the whole output, any decision included.',
  on: hookAnswers,
  check(answer, { report }) {
    const { script, object, events, print } = answer;
    const specific = entryOf(object, SPECIFIC);
    if (specific?.value.type !== 'map') return;
    const [first] = specific.value.entries;
    const name = nodeAt(specific.value, 'hookEventName');
    const loses = refuses(object) ? 'protection' : undefined;
    const severity = severityOf(answer);
    const wanted = oneOf(events);
    // On other events, the right name would not get the context to Claude either.
    const isRead =
      !nodeAt(specific.value, 'additionalContext') || events.some(takesAdditionalContext);
    const advice = (step: string): string =>
      isRead
        ? step + loopAdvice(script, events)
        : 'Print the context from an event that passes it to Claude, such as SessionStart or UserPromptSubmit.';
    if (!name && first && !(print.isPartial && script.program.source.includes('hookEventName'))) {
      report({
        ...placeOf(script, specific.keySpan),
        message: `Without hookEventName, Claude Code discards this output. ${advice(`Add "hookEventName": ${wanted}.`)}`,
        severity,
        loses,
        fix: isRead ? unsafeIfDeciding(script, insertEventName(answer, first)) : undefined,
      });
    }
    if (name?.type !== 'string' || events.includes(name.value) || isForOtherEvent(answer, name))
      return;
    const [only, ...others] = events;
    report({
      ...placeOf(script, name.span),
      message: `This hook runs on ${series(events)}, so Claude Code discards output for ${quote(name.value)}. ${advice(`Write ${wanted}.`)}`,
      severity,
      loses,
      fix:
        only && isRead && others.length === 0
          ? unsafeIfDeciding(script, rewrite(script, name.span, name.value, only))
          : undefined,
    });
  },
});

/** A script may hold answers for events on which this set-up does not run it. */
function isForOtherEvent({ script, events, print }: Answer, name: StringNode): boolean {
  if (!HOOK_EVENTS.has(name.value)) return false;
  const hasOwn = answersOf(script).some(({ object }) =>
    events.includes(stringAt(object, SPECIFIC, 'hookEventName')?.value ?? ''),
  );
  const isConditional = [print, name].some(
    ({ span }) => conditionsAt(script.program, span.start).length > 0,
  );
  return hasOwn || (isMultiPurpose(script) && isConditional);
}
