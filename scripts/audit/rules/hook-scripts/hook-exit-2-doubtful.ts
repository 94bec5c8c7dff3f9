import { HOOK_EVENTS } from '../../../host/hook-events.ts';
import { series } from '../../../syntax/phrases.ts';
import { defineRule } from '../../rule.ts';
import { failingExits } from '../../subjects/hook-exits.ts';
import { isAsync } from '../../subjects/hook-runs.ts';
import { isMultiPurpose } from '../../subjects/hook-scripts.ts';
import { placeOf } from './script-edits.ts';

const PREVENTION = /blocked|denied|refus|protected|not (allowed|permitted)|forbidden/i;

export default defineRule({
  id: 'hook-exit-2-doubtful',
  severity: 'warning',
  loses: 'component',
  summary: 'A hook exits with 2 where that cannot stop anything.',
  reason:
    'On PostToolUse the tool has already run, so exit 2 only tells Claude. On events such as ' +
    'SessionStart it does not even do that.',
  on: failingExits,
  check({ script, exit, intent, prints, events }, { report }) {
    if (exit.code !== 2 || isMultiPurpose(script) || script.runs.some(isAsync)) return;
    const all = (effect: string): boolean =>
      events.every((event) => HOOK_EVENTS.get(event)?.exitTwo === effect);
    const place = placeOf(script, exit.span);
    if (
      intent === 'refusal' &&
      all('feedback') &&
      prints.some(({ text }) => PREVENTION.test(text))
    ) {
      report({
        ...place,
        message:
          'The tool has already run, and exit 2 does not undo it. To prevent it, use PreToolUse.',
      });
    } else if (intent === 'verdict' && all('none') && !events.includes('PermissionRequest')) {
      report({
        ...place,
        severity: 'suggestion',
        message: `On ${series(events, 'or')}, exit 2 stops nothing and only the user sees stderr. To stop Claude, use PreToolUse or UserPromptSubmit.`,
      });
    }
  },
});
