import { isStopEvent, showsPlainStdout, OUTPUT_KEYS } from '../../../host/hook-output.ts';
import { series } from '../../../syntax/phrases.ts';
import { type Print, uncommented } from '../../../syntax/program/program.ts';
import { entryOf } from '../../../syntax/tree.ts';
import { defineRule } from '../../rule.ts';
import { isSetupFailure } from '../../subjects/hook-exits.ts';
import { eventsOf, hookScripts } from '../../subjects/hook-scripts.ts';
import { placeOf } from './script-edits.ts';
import { loopAdvice } from './turn-holds.ts';

const DROPPING = ['PreToolUse', 'PostToolUse', 'PostToolUseFailure', 'Stop', 'SubagentStop'];
const INSTRUCTION =
  /\b(remember|reminder|don't forget|do not|make sure|be sure|must|should|needs? to|instead|(note|tip|hint):|please|important:|claude[:,]|consider \w+ing)|(^|[.:;] )(always|never|run|edit|use|update|prefer) /i;

export default defineRule({
  id: 'hook-output-unseen',
  severity: 'warning',
  loses: 'component',
  summary: 'A hook addresses Claude in output that Claude never sees.',
  reason:
    'Plain stdout reaches Claude on SessionStart and UserPromptSubmit only. On tool events and ' +
    'on Stop it has to be additionalContext. systemMessage goes to the user.',
  on: hookScripts,
  check(script, { report }) {
    const { exits, prints } = script.program;
    const events = eventsOf(script, ({ isHeard }) => isHeard);
    if (
      events.length === 0 ||
      !events.every((event) => DROPPING.includes(event) || showsPlainStdout(event))
    )
      return;
    // A script that fails or answers has rules of its own.
    if (exits.some(({ code }) => code !== undefined && code !== 0)) return;
    if (/decision|additional_?context/i.test(uncommented(script.program))) return;
    const print = prints.find(
      (each) => isUnseen(each, events) && !isSetupFailure(script.program, each.span),
    );
    if (!print) return;
    report({
      ...placeOf(script, print.span),
      message: `On ${series(events)}, Claude never sees this output. For the user, print it as "systemMessage". For Claude, print it as "additionalContext" inside "hookSpecificOutput".${loopAdvice(script, events)}`,
    });
  },
});

function isUnseen({ stream, object, text }: Print, events: string[]): boolean {
  const isShown = stream === 'stdout' && events.some(showsPlainStdout);
  if (!object) return !isShown && INSTRUCTION.test(text);
  // When Claude has stopped, a message is most likely meant for the user.
  if (entryOf(object, 'systemMessage')) return !events.some(isStopEvent) && INSTRUCTION.test(text);
  // JSON is never passed on as text, so keys of the author's own invention are lost.
  const isInvented =
    object.entries.length > 0 &&
    !object.entries.some(({ key }) => OUTPUT_KEYS.includes(key) || key === 'async');
  return isInvented && (isShown || INSTRUCTION.test(text)) && !/block|deny/.test(text);
}
