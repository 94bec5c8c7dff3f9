import { blankOut } from '../../syntax/markdown-inline.ts';
import { spanAt } from '../../syntax/span.ts';
import { memoize } from '../../workspace/memoize.ts';
import type { Page } from '../page.ts';
import type { Link } from './link.ts';
import { markdownLinksOf } from './markdown-links.ts';
import { renderedTextOf } from './rendered-text.ts';
import { rstLinksIn, rstProseOf } from './rst-links.ts';

const URL_IN_TEXT = /\bhttps?:\/\/(?:[^\s<>()[\]"`|]|\([^\s<>()]*\))+/g;
const CLOSING_PUNCTUATION = /[.,:;!?*_~']{1,10}$/;

/** Every link outside code and comments, in reading order. */
export const linksOf = memoize(({ file, format }: Page): Link[] => {
  const text = format === 'rst' ? rstProseOf(file.text) : renderedTextOf(file);
  const marked = (format === 'rst' ? rstLinksIn(text) : markdownLinksOf(file)).sort(byPlace);
  const targets = marked.map(({ span }) => span);
  return [...marked, ...urlsIn(blankOut(text, targets))].sort(byPlace);
});

/** Autolinks and bare URLs. */
function urlsIn(text: string): Link[] {
  return [...text.matchAll(URL_IN_TEXT)].map(({ 0: url, index }) => {
    const target = url.replace(CLOSING_PUNCTUATION, '');
    return { target, span: spanAt(index, target.length), kind: 'link', syntax: 'url' };
  });
}

function byPlace(a: Link, b: Link): number {
  return a.span.start - b.span.start;
}
