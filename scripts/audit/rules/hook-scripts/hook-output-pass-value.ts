import { defineRule } from '../../rule.ts';
import { invalidValues } from './invalid-values.ts';
import { placeOf } from './script-edits.ts';

export default defineRule({
  id: 'hook-output-pass-value',
  severity: 'warning',
  loses: 'detail',
  summary: 'A hook lets things go on with a decision that does not exist.',
  reason:
    'A top-level decision such as allow or continue is invalid. The action goes on as it would ' +
    'without the hook, but nothing is approved and the hook is reported as failed.',
  on: invalidValues,
  check({ answer, node, message, isHarmless }, { report }) {
    if (isHarmless) report({ ...placeOf(answer.script, node.span), message });
  },
});
