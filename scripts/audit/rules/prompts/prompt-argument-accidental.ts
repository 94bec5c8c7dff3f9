import { spanAt } from '../../../syntax/span.ts';
import { edit, unsafe } from '../../fix.ts';
import { defineRule } from '../../rule.ts';
import { prompts } from '../../subjects/documents.ts';
import {
  isFreeTextHint,
  positionalsOf,
  promisedArguments,
  takesArguments,
} from './argument-uses.ts';

/** Few invocations have more words than this. */
const HIGHEST_LIKELY_INDEX = 9;

export default defineRule({
  id: 'prompt-argument-accidental',
  severity: 'warning',
  loses: 'detail',
  summary: 'A price or a piece of code is taken for an argument placeholder.',
  reason:
    'A dollar sign and a number are replaced by that word of the arguments wherever they stand, ' +
    'in code spans and fences too. A backslash in front keeps them.',
  on: prompts,
  check(component, { report }) {
    const expectsInput = takesArguments(component);
    if (!expectsInput && component.kind !== 'command') return;
    const victims = positionalsOf(component).filter(
      ({ meaning, index }) =>
        (meaning === 'amount' || (meaning === 'code' && expectsInput)) &&
        index <= HIGHEST_LIKELY_INDEX,
    );
    const [first] = victims;
    if (!first) return;
    const promised = promisedArguments(component);
    const isFreeText = promised.length === 0 || promised.some(isFreeTextHint);
    const isLikely =
      expectsInput &&
      victims.some(
        ({ index, meaning }) => index < promised.length || (isFreeText && meaning === 'amount'),
      );
    const escapes = victims.map(({ span }) => ({ span: spanAt(span.start), text: '\\' }));
    report({
      file: component.file,
      at: first.span,
      severity: isLikely ? undefined : 'suggestion',
      message: `${first.text} is replaced by word ${first.index + 1} of the arguments, if there is one. Write \\${first.text} to keep it.`,
      fix: unsafe(edit(component.file, escapes)),
    });
  },
});
