// A value in shell code. The reference is quoted so that the word expands to the same text.
import { forEachChild, parse, type SyntaxNode } from '../../syntax/shell-parser.ts';
import type { Span } from '../../syntax/span.ts';
import { spanOf } from '../../syntax/shell-words.ts';
import type { Move, Treatment, Use } from './treatment.ts';

type Replacement = Pick<Move, 'span' | 'value' | 'reference'>;

const ESCAPES = { bare: /\\([^])/g, double: /\\([$`"\\])/g };
const LITERAL_PARTS = ['Literal', 'SingleQuoted'];

export function inShell(code: string, span: Span, use: Use): Treatment {
  const replacement = replacementIn(code, span, nodesAround(parse(code), span));
  if (replacement) return { use, ...replacement };
  return { reason: 'The shell would not expand a variable here. Rewrite this line by hand.' };
}

/** The innermost first. */
function nodesAround(node: SyntaxNode, span: Span): SyntaxNode[] {
  let inner: SyntaxNode[] = [];
  forEachChild(node, (child) => {
    if (inner.length === 0) inner = nodesAround(child, span);
  });
  const encloses = node.pos <= span.start && span.end <= node.end;
  return encloses || inner.length > 0 ? [...inner, node] : [];
}

function replacementIn(code: string, span: Span, nodes: SyntaxNode[]): Replacement | undefined {
  const [node, parent] = nodes;
  const written = code.slice(span.start, span.end);
  const quoted = (variable: string): string => `"\${${variable}}"`;
  const plain = (variable: string): string => `\${${variable}}`;
  if (!node || /(?<!\\)(?:\\\\)*\\$/.test(code.slice(node.pos, span.start))) return undefined;

  // `'it'\''s'` is one value, of which the scanner sees the first piece.
  const parts = (parent?.type === 'Word' && parent.parts) || [];
  const isJoined = parts.length > 1 && parts.every(({ type }) => LITERAL_PARTS.includes(type));
  if (parent?.type === 'Word' && isJoined && span.start <= parent.pos + 1)
    return { span: spanOf(parent), value: parent.value, reference: quoted };

  if (node.type === 'SingleQuoted') return outOfSingleQuotes(span, spanOf(node), written);
  if (node.type === 'Literal' && parent?.type === 'DoubleQuoted')
    return { span, value: written.replace(ESCAPES.double, '$1'), reference: plain };
  const document = nodes.find(({ type }) => type.startsWith('HereDoc'));
  if (document) {
    const isExpanded = nodes.some(
      (around) => around.type === 'HereDoc' && !around.delimiter?.quoted,
    );
    return isExpanded && !/[$`\\]/.test(written)
      ? { span, value: written, reference: plain }
      : undefined;
  }
  if (node.type === 'Literal' || (node.type === 'Word' && !node.parts))
    return { span, value: written.replace(ESCAPES.bare, '$1'), reference: quoted };
  const line = code.slice(code.lastIndexOf('\n', span.start) + 1, span.start);
  const isComment = node.type !== 'Word' && !node.type.endsWith('Quoted') && /(?:^|\s)#/.test(line);
  return isComment ? { span, value: written, reference: plain } : undefined;
}

/** Closes the quotes before the reference and opens them after it, unless they would be empty. */
function outOfSingleQuotes(span: Span, quotes: Span, value: string): Replacement {
  const isFirst = span.start === quotes.start + 1;
  const isLast = span.end === quotes.end - 1;
  return {
    value,
    span: { start: isFirst ? quotes.start : span.start, end: isLast ? quotes.end : span.end },
    reference: (variable) => `${isFirst ? '' : "'"}"\${${variable}}"${isLast ? '' : "'"}`,
  };
}
