import { LETTERS, wordsIn } from '../../../syntax/letters.ts';
import type { Component } from '../../../workspace/discovery/setup.ts';
import { defineCheck, notApplicable } from '../../checklist/check.ts';
import { checkedCommands } from '../../subjects/checked-components.ts';
import { isInInlineShell } from '../../subjects/inline-shell.ts';
import { countedFromOne, promisedArguments } from '../prompts/argument-uses.ts';
import { placeholdersOf, type Placeholder } from './placeholders.ts';

/** `Branch: $0`, `BRANCH="$0"`, `the branch ($0)` or a table's `| Branch | $0`. */
const LABEL_BEFORE = new RegExp(`[${LETTERS}][*\`]* ?[:：=|(][ *\`"'#@]*$`);
/** `$0: the branch`, `$0 - the branch`, `$0 (the branch)` or `$0 is the branch`. */
const LABEL_AFTER = new RegExp(
  `^[*\`"']*(?: ?[:：=|(]| [-–—] | (?:is|names|holds) )[ *\`]*[${LETTERS}]`,
);

export default defineCheck({
  id: 'command-argument-unexplained',
  severity: 'suggestion',
  summary: 'A command does not say what a positional argument is.',
  reason:
    'Claude sees the value in place of $0, and never the hint. Unless the body says what the ' +
    'value stands for, Claude has to guess.',
  expected: 'each $N has a label, or a word of its hint on its line',
  blocks: false,
  on: checkedCommands,
  measure(command) {
    const uses = placeholdersOf(command).filter(
      ({ index, isNamed }) => index !== undefined && !isNamed,
    );
    if (uses.length === 0) return notApplicable('no positional argument');
    const firsts = new Map(uses.toReversed().map((use) => [use.index, use]));
    const explained = new Set(
      uses.filter((use) => isExplained(use, command)).map(({ index }) => index),
    );
    return {
      actual: `${explained.size} of ${firsts.size} explained`,
      problems: [...firsts.values()]
        .filter(({ index }) => !explained.has(index))
        .map(({ text, span }) => ({
          file: command.file,
          at: span,
          message: `Claude gets the value of ${text} and is not told what it is. Label it once, as in "Branch: ${text}".`,
        })),
    };
  },
});

function isExplained({ before, after, span, index = 0 }: Placeholder, command: Component): boolean {
  // Claude sees what an inline command prints, and not the command.
  if (isInInlineShell(command, span)) return false;
  if (LABEL_BEFORE.test(before) || LABEL_AFTER.test(after)) return true;
  const position = countedFromOne(command).length > 0 ? index - 1 : index;
  const hinted = wordsIn(promisedArguments(command)[position] ?? '');
  return wordsIn(`${before} ${after}`).some((word) => word.length > 1 && hinted.includes(word));
}
