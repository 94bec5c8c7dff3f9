import { readFrontmatter } from '../../host/frontmatter.ts';
import { blankOut } from '../../syntax/markdown-inline.ts';
import { spanAt } from '../../syntax/span.ts';
import type { SourceFile } from '../../workspace/disk.ts';
import { memoize } from '../../workspace/memoize.ts';
import { outlineOf } from '../page.ts';

const COMMENT = /<!--[^]*?(?:-->|$)|\{\/\*[^]*?(?:\*\/\}|$)/;
const CODE_ELEMENT = /<(?<tag>pre|code|script|style)[ >][^]*?(?:<\/\k<tag>>|$)/;
/** Inside a tag, or indented under an admonition, a fence is code to a site generator alone. */
const NESTED_FENCE = /(?<=\n)[ \t]*(?<fence>`{3,}|~{3,})(?![`~])[^]*?(?:\k<fence>|$)/;
const MATH = /\$\$[^$]*\$\$/;
const HIDDEN = new RegExp(
  [COMMENT, CODE_ELEMENT, NESTED_FENCE, MATH].map(({ source }) => source).join('|'),
  'g',
);

/** A Markdown page with spaces in place of its frontmatter, code and comments. */
export const renderedTextOf = memoize((file: SourceFile): string => {
  const { blocks, codeSpans } = outlineOf(file);
  const code = blocks.filter(({ kind }) => kind === 'fence' || kind === 'indented-code');
  const frontmatter = spanAt(0, readFrontmatter(file).bodyStart);
  const spans = [frontmatter, ...code.map(({ span }) => span), ...codeSpans];
  return blankOut(
    file.text,
    spans.sort((a, b) => a.start - b.start),
  ).replace(HIDDEN, (hidden) => hidden.replace(/[^\n]/g, ' '));
});
