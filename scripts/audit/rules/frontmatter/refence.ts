import { readFrontmatter } from '../../../host/frontmatter.ts';
import { applyEdits, type TextEdit } from '../../../syntax/edit.ts';
import { lineEndOf, linesFrom, spanAt, type Span } from '../../../syntax/span.ts';
import type { SourceFile } from '../../../workspace/disk.ts';
import { edit, type Fix } from '../../fix.ts';
import type { BrokenFence } from '../../subjects/definitions.ts';
import { isFenceLookalike } from '../../subjects/fence-faults.ts';

/** The edits as a fix, provided that Claude Code can read the frontmatter afterwards. */
export function verified(file: SourceFile, edits: TextEdit[]): Fix | undefined {
  const { state } = readFrontmatter({ ...file, text: applyEdits(file.text, edits) });
  return state === 'parsed' ? edit(file, edits) : undefined;
}

/** Puts the fields first, between proper fences. What stood above them moves below. */
export function refence({ file, fault }: BrokenFence): Fix | undefined {
  const { text } = file;
  const newline = lineEndOf(text);
  const opening = text.slice(fault.at.start, fault.fields.start);
  const comments = opening.match(/^#.*/gm) ?? [];
  const preamble = text.slice(0, fault.at.start).replaceAll('\u200b', '').trim();
  const isWrapped = fault.kind === 'code-fence' && opening.includes('---');
  const closer = fenceAfter(text, fault.fields.end);
  const wrapper = isWrapped ? (fenceAfter(text, closer?.end ?? 0) ?? lastFence(text)) : undefined;
  // Anything else after the fields may be meant as a part of them.
  if (
    !closer &&
    fault.kind !== 'unclosed' &&
    !/^\s*\n\s*[\n#]/.test(text.slice(fault.fields.end))
  ) {
    return undefined;
  }
  return verified(file, [
    { span: spanAt(0, fault.fields.start), text: ['---', ...comments, ''].join(newline) },
    {
      span: closer ?? spanAt(fault.fields.end),
      text: ['', '---', ...(preamble ? [preamble] : [])].join(newline),
    },
    ...(wrapper ? [{ span: wrapper, text: '' }] : []),
  ]);
}

/** From `offset` to the end of the next line with text, if that line is meant as a fence. */
function fenceAfter(text: string, offset: number): Span | undefined {
  for (const line of linesFrom(text, offset)) {
    if (line.text.trim() === '') continue;
    return isFenceLookalike(line.text) && !/\w/.test(line.text)
      ? { start: offset, end: line.end }
      : undefined;
  }
  return undefined;
}

function lastFence(text: string): Span | undefined {
  const end = text.trimEnd().length;
  const start = text.lastIndexOf('\n', end - 1) + 1;
  return /^[`~]{3,}$/.test(text.slice(start, end)) ? { start, end: text.length } : undefined;
}
