import { quote } from '../../../syntax/phrases.ts';
import { defineCheck, notApplicable } from '../../checklist/check.ts';
import { checkedCommands } from '../../subjects/checked-components.ts';
import { partsOfHint } from '../prompts/argument-uses.ts';
import { hintOf } from './placeholders.ts';

/** Flags and their values are typed as they stand, and punctuation names nothing. */
const LITERAL = /^\[?--?\w|^\P{L}+$/u;

export default defineCheck({
  id: 'command-hint-format',
  severity: 'suggestion',
  summary: 'An argument-hint is not written as [lower-case].',
  reason:
    'The hint is shown as it stands. In the form that Claude Code documents, each argument is a ' +
    'lower-case name in square brackets, so that the commands in a menu read alike.',
  expected: 'each argument as [lower-case]',
  blocks: false,
  on: checkedCommands,
  measure(command) {
    const hint = hintOf(command);
    if (!hint) return notApplicable('no hint');
    const parts = partsOfHint(hint.text);
    // In `add [tag] | list`, the bare words are sub-commands.
    const isSubcommand = (part: string): boolean => parts.includes('|') && /^[a-z-]+$/.test(part);
    const odd = parts.filter(
      (part) => !LITERAL.test(part) && !isSubcommand(part) && part !== wellFormed(part),
    );
    const isSentence = !/[[<]/.test(hint.text) && odd.length === parts.length;
    const wanted = isSentence ? wellFormed(parts.join('-')) : odd.map(wellFormed).join(' ');
    const message = `Name each argument in lower case and in square brackets: ${quote(wanted)}. Keep the whole hint in quotes.`;
    return {
      actual: quote(hint.text),
      problems: odd.length > 0 ? [{ file: command.file, at: hint.span, message }] : [],
    };
  },
});

function wellFormed(part: string): string {
  const [name = '', ...flags] = part.replace(/^[[<]|[\]>]$/g, '').split('--');
  return `[${[name.toLowerCase(), ...flags].join('--')}]`;
}
