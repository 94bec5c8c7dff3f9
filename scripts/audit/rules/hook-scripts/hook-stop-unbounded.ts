import { defineRule } from '../../rule.ts';
import { placeOf } from './script-edits.ts';
import { turnHolds } from './turn-holds.ts';

export default defineRule({
  id: 'hook-stop-unbounded',
  severity: 'warning',
  loses: 'detail',
  summary: 'A Stop hook can send Claude back without end.',
  reason:
    "If Claude cannot satisfy the check, the hook blocks again at every stop. Claude Code's own " +
    'limit starts afresh with each tool call, so the loop can run for a long time.',
  on: turnHolds,
  check({ script, span, isAlways }, { report }) {
    if (isAlways) return;
    report({
      ...placeOf(script, span),
      message:
        'For as long as this check fails, Claude is sent back at every stop. Exit with 0 when stop_hook_active is true, or count the attempts.',
    });
  },
});
