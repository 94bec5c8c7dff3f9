import { unsafe } from '../../fix.ts';
import { defineRule } from '../../rule.ts';
import { placeOf } from './script-edits.ts';
import { wrongExits, asExitTwo } from './wrong-exits.ts';

export default defineRule({
  id: 'hook-exit-code-unheard',
  severity: 'warning',
  loses: 'component',
  summary: 'A check fails with an exit code that Claude never hears of.',
  reason:
    'With any exit code but 2, nothing is stopped and Claude is not told. Only the user sees a ' +
    'notice that the hook failed.',
  on: wrongExits,
  check(wrong, { report }) {
    const { script, exit, isCertain } = wrong;
    if (isCertain) return;
    const fix = asExitTwo(wrong);
    report({
      ...placeOf(script, exit.span),
      message: `Exit code ${exit.code ?? 1} stops nothing, and Claude is not told why. If it should be, exit with 2 and give the reason on stderr.`,
      fix: fix && unsafe(fix),
    });
  },
});
