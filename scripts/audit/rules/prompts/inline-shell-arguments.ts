import { findWithin } from '../../../syntax/span.ts';
import { withRow } from '../../checklist/with-row.ts';
import { defineRule } from '../../rule.ts';
import { liveInlineShells } from '../../subjects/inline-shell.ts';
import { promisedArguments } from './argument-uses.ts';
import { INLINE_SHELL_ROW } from './rows.ts';

/** Input of these kinds has no quotes in it. */
const ONE_WORD = /\b(number|id|pr|file|path|dir|directory|folder|branch|tag|sha|version)\W*$/i;
const USED_AS_ONE_WORD = /\bgh (issue|pr|run) \w+ "?\$ARGUMENTS|\$ARGUMENTS\/|\/\$ARGUMENTS/;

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
    const hint = promisedArguments(component);
    const isOneWord =
      hint.length > 0 ? hint.every((part) => ONE_WORD.test(part)) : USED_AS_ONE_WORD.test(text);
    report({
      file,
      at,
      severity: isOneWord ? 'suggestion' : undefined,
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
