import { markdownExcess } from '../syntax/limits.ts';
import { memoryOutline } from './imports.ts';

/** What the model gets of a memory, rule or imported file: no frontmatter, no block comments. */
export function sentText(text: string, bodyStart: number): string {
  const blocks =
    text.includes('<!--') && !markdownExcess(text) ? memoryOutline(text, bodyStart).blocks : [];
  let sent = '';
  let from = bodyStart;
  for (const { kind, span } of blocks) {
    const source = text.slice(span.start, span.end);
    if (kind !== 'html' || !source.trimStart().startsWith('<!--')) continue;
    const close = source.indexOf('-->');
    if (close === -1) continue;
    sent += text.slice(from, span.start);
    from = span.start + close + '-->'.length;
  }
  return (sent + text.slice(from)).trim();
}
