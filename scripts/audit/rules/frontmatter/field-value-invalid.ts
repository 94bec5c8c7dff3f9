import { quote } from '../../../syntax/phrases.ts';
import { replace, unsafe } from '../../fix.ts';
import { defineRule } from '../../rule.ts';
import { strayValues } from './stray-values.ts';

export default defineRule({
  id: 'field-value-invalid',
  severity: 'error',
  loses: 'detail',
  summary: 'A value just misses the word that the field needs.',
  reason:
    '`context`, `permissionMode`, `memory`, `isolation`, `effort` and the true-or-false fields each ' +
    'take a few exact words. With any other, the file loads and the field does not apply.',
  on: strayValues,
  check({ file, entry, problem, accepted, meant, isGuess }, { report }) {
    if (meant === undefined) return;
    const fix = replace(file, entry.value.span, meant);
    report({
      file,
      at: entry.value.span,
      message: `${problem} Write ${isGuess ? accepted : quote(meant)}.`,
      loses: entry.key === 'disable-model-invocation' ? 'protection' : undefined,
      // Another mode may approve more, and a memory adds Write and Edit.
      fix: isGuess || ['permissionMode', 'memory'].includes(entry.key) ? unsafe(fix) : fix,
    });
  },
});
