import { series } from '../../phrases.ts';
import { defineRule } from '../../rule.ts';
import { isAnswer } from '../../subjects/hook-answers.ts';
import { eventsOf, hookScripts } from '../../subjects/hook-scripts.ts';
import { placeOf } from './script-edits.ts';

const DROPPING = ['PreToolUse', 'PostToolUse', 'PostToolUseFailure', 'Stop', 'SubagentStop'];
const INSTRUCTION =
  /\b(remember|reminder|don't forget|do not|make sure|be sure|you (must|should|need)|please|important:|claude[:,]|consider \w+ing)|(^|[.:] )(always|never|run|use|update|prefer) /i;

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
    const { program } = script;
    const events = eventsOf(script, ({ isHeard }) => isHeard);
    if (events.length === 0 || !events.every((event) => DROPPING.includes(event))) return;
    // A script that fails or answers has rules of its own.
    if (
      program.exits.some(({ code }) => code !== undefined && code !== 0) ||
      program.prints.some(({ object }) => isAnswer(object))
    )
      return;
    const print = program.prints.find(
      ({ stream, form, text }) => stream === 'stdout' && form !== 'json' && INSTRUCTION.test(text),
    );
    if (!print) return;
    report({
      ...placeOf(script, print.span),
      message: `On ${series(events)}, Claude never sees plain stdout. If this is meant for Claude, print it as "additionalContext" inside "hookSpecificOutput".`,
    });
  },
});
