import { isModelInvocable } from '../../../host/skill-listing.ts';
import { quote } from '../../../syntax/phrases.ts';
import { replace } from '../../fix.ts';
import { defineRule } from '../../rule.ts';
import { inQuotes, textValues } from './text-values.ts';

const NOTE_TO_SELF = /^#+\s*(?:TODO|FIXME|NOTE|noqa)\b/;
/** An open parenthesis or quotation, or a word that ends no sentence. */
const UNFINISHED = /\([^()]*$|^[^"]*"[^"]*$|(?:,|\b(?:the|an?|of|with|to|by|and|or|like))$/;

export default defineRule({
  id: 'frontmatter-cut-by-hash',
  severity: 'error',
  loses: 'detail',
  summary: 'A # in an unquoted value cuts it short.',
  reason:
    'In YAML, a `#` after a space starts a comment. An unquoted description that mentions ' +
    '`#releases` or `issue #12` ends there, often before it says when the skill or agent applies.',
  supersedes: ['agent-description-missing', 'description-missing'],
  on: textValues,
  check(value, { report }) {
    const { component, entry, written } = value;
    const { file } = component;
    const text = file.text.slice(written.start, written.end);
    const hash = text.search(/(?<=^|\s)#/);
    if (hash === -1 || /^["'[{|>]/.test(text)) return;
    const [kept, lost] = [text.slice(0, hash), text.slice(hash)];
    // The retry puts the value in quotes, which keeps the rest.
    const isKept = entry.value.type === 'string' && /(?:^|\s)#/.test(entry.value.value);
    if (isKept || lost.includes('\n') || isComment(kept, lost)) return;
    // Such text is for the menu, and Claude does not choose by it.
    const isOnlyShown =
      entry.key === 'argument-hint' ||
      (component.kind === 'command' && !/\b(use|when)\b/i.test(lost)) ||
      !isModelInvocable(component.frontmatter.fields);
    report({
      file,
      at: { start: written.start + hash, end: written.end },
      message: `${quote(lost)} is read as a comment and cut from the ${entry.key}. Put the value in quotes${text.includes('"') ? ', and escape those inside it' : ''}.`,
      // With a space after it, the hash may start a real comment.
      severity: isOnlyShown ? 'suggestion' : /^#+\s/.test(lost) ? 'warning' : undefined,
      cause: entry.key,
      fix: replace(file, written, inQuotes(value)),
    });
  },
});

function isComment(kept: string, lost: string): boolean {
  if (NOTE_TO_SELF.test(lost) || kept.endsWith('  ')) return true;
  return /^#(?:\s(?!of )|$)/.test(lost) && !UNFINISHED.test(kept.trimEnd());
}
