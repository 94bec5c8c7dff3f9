import { contains, shift, spanAt, type Span } from '../../syntax/span.ts';
import type { SourceFile } from '../../workspace/disk.ts';
import { outlineOf } from '../page.ts';
import { bracketsOf } from './brackets.ts';
import { targetIn, type Link } from './link.ts';
import { renderedTextOf } from './rendered-text.ts';

const DESTINATION =
  /\]\(\s{0,80}(?:<([^<>\n]*)>|((?:\\.|[^\s()\\]|\([^\s()]*\)){1,2000}))(?:\s+(?:"[^"]*"|'[^']*'|\([^()]*\)))?\s*\)/dy;
const DEFINITION = /^[ \t>]*\[([^^[\]\n][^[\]\n]*)\]:\s*(?:<([^<>\n]*)>|(\S+))/dgm;
const TAG = /<(a|img|source|video|audio)\s[^<>]*>/g;
const ATTRIBUTE = /\s(href|src|srcset|poster)=(?:"([^"]*)"|'([^']*)'|([^\s"'>{]+))/dg;

export function markdownLinksOf(file: SourceFile): Link[] {
  return [...inlineLinksOf(file), ...definitionsOf(file), ...htmlLinksIn(renderedTextOf(file))];
}

function inlineLinksOf(file: SourceFile): Link[] {
  const text = renderedTextOf(file);
  return bracketsOf(file).flatMap((span): Link | [] => {
    DESTINATION.lastIndex = span.end;
    const match = DESTINATION.exec(text);
    if (!match) return [];
    const kind = text[span.start - 2] === '!' ? 'image' : 'link';
    return { ...targetIn(match, 1, 2), kind, syntax: 'inline', label: labelAt(file, span) };
  });
}

/** The parser leaves a definition out of every block, so what a block holds only looks like one. */
function definitionsOf(file: SourceFile): Link[] {
  const { blocks } = outlineOf(file);
  let next = 0;
  return [...renderedTextOf(file).matchAll(DEFINITION)].flatMap((match): Link | [] => {
    while ((blocks[next]?.span.end ?? Infinity) <= match.index) next++;
    if (contains(blocks[next]?.span ?? spanAt(0), match.index)) return [];
    const label = labelAt(file, targetIn(match, 1).span);
    return { ...targetIn(match, 2, 3), kind: 'link', syntax: 'definition', label };
  });
}

function htmlLinksIn(text: string): Link[] {
  return [...text.matchAll(TAG)].flatMap((tag) =>
    [...tag[0].matchAll(ATTRIBUTE)].flatMap((attribute) => {
      const value = targetIn(attribute, 2, 3, 4);
      const kind = tag[1] === 'a' ? 'link' : 'image';
      const pattern = attribute[1] === 'srcset' ? /(?:^|,\s)\s*(\S*[^\s,])/dg : /^\s*(\S.*)/dg;
      return [...value.target.trimEnd().matchAll(pattern)].map((match): Link => {
        const { target, span } = targetIn(match, 1);
        return { target, span: shift(span, tag.index + value.span.start), kind, syntax: 'html' };
      });
    }),
  );
}

function labelAt(file: SourceFile, span: Span): NonNullable<Link['label']> {
  return { text: file.text.slice(span.start, span.end), span };
}
