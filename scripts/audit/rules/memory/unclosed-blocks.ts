// Fences and comments that run on past the place where their author thought they ended.
import type { Block } from '../../../syntax/markdown.ts';
import { lineAround, type Span } from '../../../syntax/span.ts';

export function unclosedKind(text: string, block: Block): 'code fence' | 'comment' | undefined {
  const source = text.slice(block.span.start, block.span.end);
  if (block.kind === 'fence') {
    return !block.closed || opensAnotherFence(source, block.info) ? 'code fence' : undefined;
  }
  if (block.kind !== 'html' || !source.trimStart().startsWith('<!--')) return undefined;
  // A later comment lends it its end.
  return !source.includes('-->') || /\n[ \t\r]*\n/.test(beforeSecondOpener(source))
    ? 'comment'
    : undefined;
}

/** Whether nothing at all closes a fence or a comment. */
export function runsToEnd(text: string, { kind, closed, span }: Block): boolean {
  return kind === 'fence' ? !closed : !text.slice(span.start, span.end).includes('-->');
}

export function openingLine(text: string, block: Block): Span {
  return lineAround(text, block.span.start);
}

/** A line such as "```js" cannot close a fence, so the block runs on to the end of the next one. */
function opensAnotherFence(source: string, info = ''): boolean {
  const [opener = '', ...lines] = source.split('\n');
  const marker = /^(`{3,}|~{3,})/.exec(opener)?.[0];
  if (marker === undefined || /^(markdown|mdx?)\b/.test(info)) return false;
  return lines.some((line) => line.startsWith(marker) && /^\w/.test(line.slice(marker.length)));
}

function beforeSecondOpener(comment: string): string {
  const second = comment.indexOf('<!--', comment.indexOf('<!--') + 1);
  return second !== -1 && second < comment.indexOf('-->') ? comment.slice(0, second) : '';
}

/** Spares the parser where there is no HTML, and plain fences at the margin open and close in turn. */
export function isPlainlyClosed(body: string): boolean {
  const marked = body.split('\n').filter((line) => /```|~~~|<!--|^\s*</.test(line));
  const isInTurn = (line: string, index: number): boolean =>
    (index % 2 === 0 ? /^```[^`]*$/ : /^```\r?$/).test(line);
  return marked.length % 2 === 0 && marked.every(isInTurn);
}
