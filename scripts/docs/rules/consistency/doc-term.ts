import { replace, unsafe } from '../../../audit/fix.ts';
import { blankOut } from '../../../syntax/markdown-inline.ts';
import { quote } from '../../../syntax/phrases.ts';
import { contains, spanAt } from '../../../syntax/span.ts';
import { headingsOf } from '../../links/headings.ts';
import { linksOf } from '../../links/links.ts';
import { renderedTextOf } from '../../links/rendered-text.ts';
import type { Page } from '../../page.ts';
import { defineDocRule } from '../../rule.ts';
import { termsFor } from '../../terms.ts';

/** Tags, and the names by which reference links find their definitions. */
const UNSEEN = /<\/?[A-Za-z][^<>]*>|(?<=\])\[[^[\]]*\]|\[[^[\]]*\](?!\(|\[[^\]])/g;
/** A term that is joined to more is part of a word, a path, an address or a flag. */
const STARTS_WORD = String.raw`(?<![\p{L}\p{N}/\\@#$.-]|\w_)`;
const ENDS_WORD = String.raw`(?![\p{L}\p{N}/\\@]|[._-][\p{L}\p{N}])`;

export default defineDocRule({
  id: 'doc-term',
  severity: 'warning',
  summary: 'A page uses a term that docs.terms in claire.yaml replaces.',
  reason: 'With two names for one thing, readers wonder whether there are two things.',
  check(page, { report, userFolder }) {
    const { file } = page;
    const terms = termsFor(page, userFolder);
    if (terms.size === 0) return;
    for (const { 0: found, index } of proseOf(page).matchAll(patternFor(terms))) {
      const wanted = terms.get(found);
      if (wanted === undefined) continue;
      const at = spanAt(index, found.length);
      const fix = replace(file, at, wanted);
      const isInHeading = headingsOf(file).some(({ span }) => contains(span, index));
      const movesAnchor = isInHeading && found.toLowerCase() !== wanted.toLowerCase();
      const message = `This project writes ${quote(wanted)}, not ${quote(found)}.`;
      report({ file, at, message, fix: movesAnchor ? unsafe(fix) : fix });
    }
  },
});

function proseOf(page: Page): string {
  const targets = linksOf(page).map(({ span }) => span);
  const text = blankOut(renderedTextOf(page.file), targets);
  return text.replace(UNSEEN, (unseen) => ' '.repeat(unseen.length));
}

/** The wanted terms match too, so that "Claude" is not found inside "Claude Code" again. */
function patternFor(terms: Map<string, string>): RegExp {
  const choices = [...terms.keys(), ...terms.values()]
    .sort((a, b) => b.length - a.length)
    .map((term) => term.replace(/[\\^$.*+?()[\]{}|]/g, '\\$&').replaceAll(' ', '\\s+'));
  return new RegExp(`${STARTS_WORD}(?:${choices.join('|')})${ENDS_WORD}`, 'gu');
}
