import { defineRule } from '../../rule.ts';
import { strayValues } from './stray-values.ts';

export default defineRule({
  id: 'field-value-unknown',
  severity: 'warning',
  loses: 'detail',
  summary: 'A value is none of those that the field takes.',
  reason:
    'Claude Code drops a value that it does not know and loads the rest of the file. A newer ' +
    'build may know more values than claire does.',
  on: strayValues,
  check({ file, entry, problem, accepted, meant }, { report }) {
    if (meant !== undefined) return;
    const at = entry.value.type === 'null' ? entry.keySpan : entry.value.span;
    report({ file, at, message: `${problem} Write ${accepted}.` });
  },
});
