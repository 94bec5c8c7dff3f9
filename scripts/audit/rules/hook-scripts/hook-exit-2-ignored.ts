import { HOOK_EVENTS } from '../../../host/hook-events.ts';
import { series } from '../../../syntax/phrases.ts';
import { defineRule } from '../../rule.ts';
import { refuses } from '../../subjects/hook-answers.ts';
import { failingExits } from '../../subjects/hook-exits.ts';
import { isMultiPurpose } from '../../subjects/hook-scripts.ts';
import { placeOf } from './script-edits.ts';

export default defineRule({
  id: 'hook-exit-2-ignored',
  severity: 'error',
  loses: 'protection',
  summary: 'A hook refuses with exit 2 on an event that it cannot block.',
  reason:
    'Exit 2 has no effect on events such as SessionStart and Notification. PermissionRequest ' +
    'takes its decision from JSON only.',
  on: failingExits,
  check({ script, exit, intent, prints, events, judgesRequest }, { report }) {
    if (exit.code !== 2 || isMultiPurpose(script) || prints.some(({ object }) => refuses(object)))
      return;
    if (!events.every((event) => HOOK_EVENTS.get(event)?.exitTwo === 'none')) return;
    const isRequest = events.includes('PermissionRequest');
    if (intent === 'failure' || (intent === 'verdict' && !isRequest)) return;
    const remedy = isRequest
      ? 'Print hookSpecificOutput with "decision": {"behavior": "deny"}, or use PreToolUse.'
      : 'Move the check to PreToolUse or UserPromptSubmit.';
    report({
      ...placeOf(script, exit.span),
      // Without a request to judge, exit 2 may only be meant to show the user a message.
      severity: judgesRequest ? undefined : 'warning',
      message: `Exit 2 blocks nothing on ${series(events, 'or')}. ${remedy}`,
    });
  },
});
