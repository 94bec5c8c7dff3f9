import { unsafe } from '../../fix.ts';
import { defineRule } from '../../rule.ts';
import { placeOf } from './script-edits.ts';
import { wrongExits, asExitTwo } from './wrong-exits.ts';

export default defineRule({
  id: 'hook-exit-code',
  severity: 'error',
  loses: 'protection',
  summary: 'A guard refuses with an exit code that does not block.',
  reason:
    'Only exit code 2 blocks. Claude Code takes any other code for a fault in the hook, and ' +
    'goes ahead.',
  on: wrongExits,
  check(wrong, { report }) {
    const { script, exit, isCertain } = wrong;
    if (!isCertain) return;
    const fix = asExitTwo(wrong);
    // A Stop hook that starts to block may turn out never to let go.
    const mayLoop = wrong.events.some((event) => event.endsWith('Stop'));
    report({
      ...placeOf(script, exit.span),
      message: `Exit code ${exit.code ?? 1} does not block, so Claude Code goes ahead. Exit with 2.`,
      fix: fix && mayLoop ? unsafe(fix) : fix,
    });
  },
});
