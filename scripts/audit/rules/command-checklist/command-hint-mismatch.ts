import { count, quote } from '../../../syntax/phrases.ts';
import type { Span } from '../../../syntax/span.ts';
import type { Component } from '../../../workspace/discovery/setup.ts';
import { defineCheck, notApplicable } from '../../checklist/check.ts';
import { checkedCommands } from '../../subjects/checked-components.ts';
import { countedFromOne, isOpenEnded, partsOfHint } from '../prompts/argument-uses.ts';
import { strayArguments } from '../prompts/stray-arguments.ts';
import { hintOf, placeholdersOf } from './placeholders.ts';

type Mismatch = { at: Span; message: string };

export default defineCheck({
  id: 'command-hint-mismatch',
  severity: 'suggestion',
  summary: "A command's placeholders and its argument-hint disagree.",
  reason:
    'The hint is all that the user sees of the arguments while typing. A placeholder that it does ' +
    'not announce stays unfilled, and an argument that no placeholder takes has no place in the prompt.',
  expected: 'a hint for each placeholder, and the reverse',
  blocks: false,
  on: checkedCommands,
  measure(command) {
    const uses = placeholdersOf(command);
    const hinted = partsOfHint(hintOf(command)?.text ?? '').length;
    if (uses.length + hinted === 0) return notApplicable('no arguments');
    // These two faults have rules of their own, and leave it open what the placeholders will be.
    if (countedFromOne(command).length > 0) return notApplicable('$0 is not used');
    if (uses.length === 0 && strayArguments(command).length > 0)
      return notApplicable('a placeholder is misspelled');
    const placeholders = [...new Set(uses.map(({ text }) => text))];
    const mismatch = mismatchIn(command);
    return {
      actual: `${count(placeholders.length, 'placeholder')}, ${hinted} hinted`,
      problems: mismatch ? [{ file: command.file, ...mismatch }] : [],
      metrics: { placeholders, hintedArguments: hinted },
    };
  },
});

function mismatchIn(command: Component): Mismatch | undefined {
  const uses = placeholdersOf(command);
  const hint = hintOf(command);
  if (!hint) {
    const message = 'The user is not shown that this command takes input. Add an "argument-hint".';
    return uses[0] && { at: uses[0].span, message };
  }
  if (uses.length === 0) {
    return {
      at: hint.span,
      message:
        'No placeholder takes this input, so it is only appended to the prompt. Write $ARGUMENTS where it belongs, or remove the hint.',
    };
  }
  const parts = partsOfHint(hint.text);
  if (isOpenEnded(parts)) return undefined;
  const unhinted = uses.find(({ index = 0 }) => index >= parts.length);
  if (unhinted) {
    return {
      at: unhinted.span,
      message: `The hint asks for ${count(parts.length, 'argument')}, so ${unhinted.text} stays unfilled. Add its argument to "argument-hint".`,
    };
  }
  const unused = parts.findIndex((_, at) => !uses.some(({ index = at }) => index === at));
  if (unused === -1) return undefined;
  return {
    at: hint.span,
    message: `What the user types for ${quote(parts[unused] ?? '')} never reaches Claude. Write $${unused} where it belongs, or take it out of the hint.`,
  };
}
