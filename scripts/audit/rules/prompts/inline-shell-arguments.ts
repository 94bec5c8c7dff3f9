import { findWithin } from '../../../syntax/span.ts';
import { withRow } from '../../checklist/with-row.ts';
import { defineRule } from '../../rule.ts';
import { liveInlineShells } from '../../subjects/inline-shell.ts';
import { isFreeTextHint, promisedArguments } from './argument-uses.ts';
import { INLINE_SHELL_ROW } from './rows.ts';

/** A flag whose value is a sentence. */
const USED_AS_TEXT =
  /\s(-m|--(message|body|title|search|grep|query))[ =]["']?\$ARGUMENTS|\b(echo|grep|rg)\b[^|;&]*\$ARGUMENTS/;

const rule = defineRule({
  id: 'inline-shell-arguments',
  severity: 'warning',
  loses: 'component',
  summary: '$ARGUMENTS is pasted into an inline command.',
  reason:
    'The input is pasted in before the shell reads the line, and nothing is escaped. An ' +
    'apostrophe can abort the invocation and a semicolon starts another command. Quotes around ' +
    'the placeholder can be broken out of.',
  on: liveInlineShells,
  check({ component, span, text }, { report }) {
    const { file } = component;
    // A quoted here-document is the safest way that there is.
    if (/<<-?\s*['"]/.test(text)) return;
    const at = findWithin(file.text, span, '$ARGUMENTS');
    if (!at || file.text[at.start - 1] === '\\') return;
    // A name, a number or a path has no quotes in it.
    const isSentence = promisedArguments(component).some(isFreeTextHint) || USED_AS_TEXT.test(text);
    report({
      file,
      at,
      severity: isSentence ? undefined : 'suggestion',
      message:
        'The input becomes shell code here, so a quote in it aborts the invocation or starts another command. Have Claude run the command instead.',
    });
  },
});

export default withRow(rule, {
  ...INLINE_SHELL_ROW,
  expected: 'no $ARGUMENTS in an inline command',
  blocks: true,
});
