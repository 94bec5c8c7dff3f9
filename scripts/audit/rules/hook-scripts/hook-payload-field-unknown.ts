import { HOOK_EVENTS } from '../../../host/hook-events.ts';
import { isExitCodeName } from '../../../host/hook-payload.ts';
import { quote, series } from '../../../syntax/phrases.ts';
import { defineRule } from '../../rule.ts';
import { absentFields } from '../../subjects/hook-fields.ts';
import { placeOf } from './script-edits.ts';

export default defineRule({
  id: 'hook-payload-field-unknown',
  severity: 'warning',
  loses: 'detail',
  summary: 'A hook reads a field that its event does not have.',
  reason:
    'Each event has its own fields. One that belongs to another event, or to none, reads as ' +
    'null. No payload has an exit code: a command that fails raises PostToolUseFailure instead ' +
    'of PostToolUse.',
  on: absentFields,
  check({ script, read, owners, wanted }, { report }) {
    if (wanted) return;
    report({
      ...placeOf(script, read.span),
      message: `The input for ${series(owners, 'or')} has no ${quote(read.path.join('.'))}, so this never has a value. ${adviceOn(read.path)}`,
    });
  },
});

function adviceOn(path: string[]): string {
  const name = path.at(-1) ?? '';
  if (isExitCodeName(name)) return 'To catch a failing command, use PostToolUseFailure.';
  if (path.length > 1) return 'Check that the matcher names the right tool.';
  const [event] = [...HOOK_EVENTS].find(([, { fields }]) => fields?.includes(name)) ?? [];
  return event ? `It comes with ${event}.` : 'Log stdin once to see the fields.';
}
