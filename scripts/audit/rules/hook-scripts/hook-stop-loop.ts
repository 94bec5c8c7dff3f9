import { STOP_BLOCK_CAP } from '../../../host/hook-output.ts';
import { defineRule } from '../../rule.ts';
import { placeOf } from './script-edits.ts';
import { turnHolds } from './turn-holds.ts';

export default defineRule({
  id: 'hook-stop-loop',
  severity: 'error',
  loses: 'component',
  summary: 'A Stop hook sends Claude back every time.',
  reason:
    'Exit 2, a block decision and additionalContext all make Claude go on, and the hook runs ' +
    'again when it next stops. stop_hook_active is true from the second time on.',
  on: turnHolds,
  check({ script, span, isAlways }, { report }) {
    if (!isAlways) return;
    report({
      ...placeOf(script, span),
      message: `This sends Claude back at every stop, until Claude Code overrides it after ${STOP_BLOCK_CAP} times in a row. Exit with 0 first when stop_hook_active is true.`,
    });
  },
});
