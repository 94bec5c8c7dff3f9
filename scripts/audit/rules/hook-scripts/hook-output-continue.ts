import { isStopEvent } from '../../../host/hook-output.ts';
import { entryOf, nodeAt } from '../../../syntax/tree.ts';
import { defineRule } from '../../rule.ts';
import { answersOf, hookAnswers, isAnswer, refuses } from '../../subjects/hook-answers.ts';
import { blocksByExit } from '../../subjects/hook-exits.ts';
import { placeOf } from './script-edits.ts';
import { loopAdvice } from './turn-holds.ts';

export default defineRule({
  id: 'hook-output-continue',
  severity: 'warning',
  loses: 'protection',
  summary: 'A hook uses "continue" where it means to block.',
  reason:
    'continue only says whether the session goes on. On PreToolUse, false ends the turn after ' +
    'the tool has run. On Stop, true does not keep Claude working.',
  on: hookAnswers,
  check({ script, object, events }, { report }) {
    const entry = entryOf(object, 'continue');
    if (entry?.value.type !== 'boolean' || isAnswer(object)) return;
    const place = placeOf(script, entry.keySpan);
    const hasReason = ['reason', 'stopReason'].some((key) => nodeAt(object, key));
    const canBlock =
      blocksByExit(script) || answersOf(script).some((other) => refuses(other.object));
    if (!entry.value.value && events.every((event) => event === 'PreToolUse')) {
      report({
        ...place,
        message:
          '"continue": false ends the turn, but the tool still runs. To prevent the call, print hookSpecificOutput with "permissionDecision": "deny".',
      });
    } else if (entry.value.value && hasReason && !canBlock && events.every(isStopEvent)) {
      report({
        ...place,
        message: `"continue": true does not keep Claude working. Print "decision": "block" with a "reason".${loopAdvice(script, events)}`,
      });
    }
  },
});
