import { blankOut } from '../../syntax/markdown-inline.ts';
import { linesFrom, shift, type Line } from '../../syntax/span.ts';
import { targetIn, type Link } from './link.ts';

interface Section {
  head: Line;
  /** The lines that are indented under the head. */
  body: Line[];
}

const PATTERNS: [Link['kind'], RegExp][] = [
  ['link', /<([^<>`\s]*[^<>`\s_])>`_/dg],
  ['link', /^[ \t]*\.\. _[^:\n]+: +(\S*[^\s_])[ \t\r]*$/dgm],
  ['link', /:download:`(?:[^`<]*<([^<>`]+)>|([^`<]+))`/dg],
  ['document', /(?<![\w+]):doc:`(?:[^`<]*<([^<>`]+)>|([^`<]+))`/dg],
  ['image', /^[ \t]*\.\. (?:\|[^|\n]+\| )?(?:image|figure):: +(\S+)[ \t\r]*$/dgm],
  ['include', /^[ \t]*\.\. (?:literal)?include:: +([^\s<]+)[ \t\r]*$/dgm],
];
const CODE_DIRECTIVE = /^\s*\.\. (code|code-block|sourcecode|parsed-literal|raw|doctest)::/;
const COMMENT = /^\s*\.\.(?:$| (?![_[|]|[\w:-]+::))/;
const TOCTREE = /^\s*\.\. toctree::/;
const TOCTREE_ENTRY = /<([^<>]+)>$|^\s*([^\s:<][^<]*)$/d;

/** The text with spaces in place of its literal blocks, inline literals and comments. */
export function rstProseOf(text: string): string {
  const hidden = sectionsIn(text, opensLiteral).flatMap(({ head, body }) =>
    COMMENT.test(head.text) ? [head, ...body] : body,
  );
  return blankOut(text, hidden).replace(/``[^\n]+?``(?!`)/g, (code) => ' '.repeat(code.length));
}

export function rstLinksIn(prose: string): Link[] {
  const marked = PATTERNS.flatMap(([kind, pattern]) =>
    [...prose.matchAll(pattern)].map((match): Link => ({
      ...targetIn(match, 1, 2),
      kind,
      syntax: 'rst',
    })),
  );
  const entries = sectionsIn(prose, (line) => TOCTREE.test(line)).flatMap(({ body }) => body);
  return [...marked, ...entries.flatMap(toctreeLinkIn)];
}

function toctreeLinkIn({ text, start }: Line): Link[] {
  const match = TOCTREE_ENTRY.exec(text.trimEnd());
  if (!match) return [];
  const { target, span } = targetIn(match, 1, 2);
  return [{ target, span: shift(span, start), kind: 'document', syntax: 'rst' }];
}

function opensLiteral(line: string): boolean {
  if (!line.trimStart().startsWith('..')) return line.trimEnd().endsWith('::');
  return CODE_DIRECTIVE.test(line) || COMMENT.test(line);
}

function sectionsIn(text: string, isHead: (line: string) => boolean): Section[] {
  const sections: Section[] = [];
  let open: Section | undefined;
  for (const line of linesFrom(text, 0)) {
    const indent = line.text.search(/\S/);
    if (indent === -1) continue;
    if (open && indent > open.head.text.search(/\S/)) {
      open.body.push(line);
      continue;
    }
    open = isHead(line.text) ? { head: line, body: [] } : undefined;
    if (open) sections.push(open);
  }
  return sections;
}
