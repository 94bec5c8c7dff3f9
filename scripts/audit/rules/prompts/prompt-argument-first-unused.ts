import { withRow } from '../../checklist/with-row.ts';
import { unsafe } from '../../fix.ts';
import { defineRule } from '../../rule.ts';
import { bodyOf, isInCode, teachesAuthoring } from '../../subjects/bodies.ts';
import { prompts } from '../../subjects/documents.ts';
import { isInInlineShell } from '../../subjects/inline-shell.ts';
import { countedFromOne, takesArguments } from './argument-uses.ts';
import { renumberFromZero } from './renumber.ts';
import { POSITIONAL_ROW } from './rows.ts';

const PRICE = /\$\d[.,]?\d/;

const rule = defineRule({
  id: 'prompt-argument-first-unused',
  severity: 'warning',
  loses: 'component',
  summary: 'A body uses $1 but never $0.',
  reason:
    'Arguments count from zero, unlike those of a shell script. A body that starts at $1 skips ' +
    'the first argument, and $1 stays unfilled when only one is given.',
  on: prompts,
  check(component, { report }) {
    const uses = countedFromOne(component);
    if (!uses[0] || (component.kind === 'skill' && teachesAuthoring(component))) return;
    const isInProse = uses.some(
      ({ span }) => !isInCode(component, span) || isInInlineShell(component, span),
    );
    const namesPrices = PRICE.test(bodyOf(component));
    const mayBeText = !isInProse || namesPrices;
    if (mayBeText && component.kind === 'skill' && !takesArguments(component)) return;
    const fix = renumberFromZero(component, uses);
    report({
      file: component.file,
      at: uses[0].span,
      message:
        '$1 is the second argument, and nothing here uses the first. If you count from one, lower each number by one. If the text only speaks of it, write \\$1.',
      fix: fix && unsafe(fix),
    });
  },
});

export default withRow(rule, {
  ...POSITIONAL_ROW,
  expected: '$0 is used wherever $1 is',
  blocks: true,
});
