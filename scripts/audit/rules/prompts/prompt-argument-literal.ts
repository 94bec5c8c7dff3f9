import { quote } from '../../../syntax/phrases.ts';
import { replace, unsafe } from '../../fix.ts';
import { defineRule } from '../../rule.ts';
import { codeBlockAt } from '../../subjects/bodies.ts';
import { prompts } from '../../subjects/documents.ts';
import { isInInlineShell } from '../../subjects/inline-shell.ts';
import { strayArguments } from './stray-arguments.ts';

export default defineRule({
  id: 'prompt-argument-literal',
  severity: 'error',
  loses: 'detail',
  summary: 'An argument placeholder is spelled in a way that Claude Code does not fill in.',
  reason:
    'Only $ARGUMENTS, $ARGUMENTS[0], $0 and the names declared under "arguments" are replaced, ' +
    'and never with braces. Any other spelling reaches the model as it stands, with the input ' +
    'at most appended at the end.',
  supersedes: ['inline-shell-uncheckable'],
  on: prompts,
  check(component, { report }) {
    const { file } = component;
    const strays = strayArguments(component);
    // The first working placeholder hides the doubtful ones, a fence may be code to keep,
    // and in an inline command the input would become shell code.
    const isClear = strays.every(
      ({ isCertain, span }) =>
        isCertain && !codeBlockAt(component, span) && !isInInlineShell(component, span),
    );
    for (const { text, span, meant, isCertain, isReplaceable, isWeak } of strays) {
      if (!isCertain) continue;
      const swap = replace(file, span, meant);
      // A number may count from zero or from one, and an empty default is lost.
      const fix = isClear && !/:-|\d/.test(text) ? swap : unsafe(swap);
      report({
        file,
        at: span,
        severity: isWeak ? 'warning' : undefined,
        message: `${quote(text)} is not filled in and stays as it is. Write ${meant}.`,
        fix: isReplaceable ? fix : undefined,
      });
    }
  },
});
