import { defineRule } from '../../rule.ts';
import { hookScripts } from '../../subjects/hook-scripts.ts';
import { placeOf } from './script-edits.ts';
import { loopAdvice } from './turn-holds.ts';
import { asExitTwo, wrongExitsOf } from './wrong-exits.ts';

export default defineRule({
  id: 'hook-exit-code',
  severity: 'error',
  loses: 'protection',
  summary: 'A guard refuses with an exit code that does not block.',
  reason:
    'Only exit code 2 blocks. Claude Code takes any other code for an error in the hook, and ' +
    'goes ahead.',
  on: (setup) => hookScripts(setup).flatMap(wrongExitsOf),
  check(wrong, { report }) {
    const { script, exit, events, claimsToBlock, judgesRequest } = wrong;
    if (!claimsToBlock) return;
    const { exits, loadsCode } = script.program;
    const mayBlock = loadsCode || exits.some(({ code }) => code === 2 || code === undefined);
    const isProven = judgesRequest && !mayBlock;
    const code = exit.code ?? 1;
    const message = isProven
      ? `This guard never blocks: after exit code ${code}, Claude Code goes ahead. Exit with 2.`
      : `Exit code ${code} does not block, so Claude Code goes ahead. If this should block, exit with 2.`;
    report({
      ...placeOf(script, exit.span),
      severity: isProven ? undefined : 'warning',
      message: message + loopAdvice(script, events),
      fix: asExitTwo(wrong),
    });
  },
});
