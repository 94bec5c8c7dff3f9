import { defineRule } from '../../rule.ts';
import { severityOf } from '../../subjects/hook-answers.ts';
import { invalidValues } from './invalid-values.ts';
import { placeOf } from './script-edits.ts';

export default defineRule({
  id: 'hook-output-value',
  severity: 'error',
  loses: 'protection',
  summary: 'A decision in the output has a value that does not exist.',
  reason:
    'permissionDecision is allow, deny, ask or defer. The top-level decision is block or ' +
    'approve. Any other value makes Claude Code discard the whole output and go ahead.',
  on: invalidValues,
  check({ answer, node, message, fix, isHarmless }, { report }) {
    if (isHarmless) return;
    report({ ...placeOf(answer.script, node.span), severity: severityOf(answer), message, fix });
  },
});
