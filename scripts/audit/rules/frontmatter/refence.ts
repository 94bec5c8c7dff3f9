import { readFrontmatter } from '../../../host/frontmatter.ts';
import { applyEdits, type TextEdit } from '../../../syntax/edit.ts';
import { lineEndOf, linesFrom, spanAt, type Span } from '../../../syntax/span.ts';
import type { Setup } from '../../../workspace/discovery/setup.ts';
import { edit, unsafe, type Fix } from '../../fix.ts';
import type { BrokenFence, Definition } from '../../subjects/definitions.ts';
import { isFenceLookalike } from '../../subjects/fence-faults.ts';
import { reviving } from './frontmatter-loss.ts';

/** The edits as a fix, provided that Claude Code can read the frontmatter afterwards. */
export function verified(definition: Definition, setup: Setup, edits: TextEdit[]): Fix | undefined {
  const { file } = definition;
  const { state, fields } = readFrontmatter({ ...file, text: applyEdits(file.text, edits) });
  return state === 'parsed' ? reviving(edit(file, edits), fields, definition, setup) : undefined;
}

/** Puts the fields first, between proper fences. What stood above them moves below. */
export function refence(definition: BrokenFence, setup: Setup): Fix | undefined {
  const { file, fault } = definition;
  const { text } = file;
  const newline = lineEndOf(text);
  const opening = text.slice(fault.at.start, fault.fields.start);
  const comments = opening.match(/^#.*/gm) ?? [];
  const preamble = text.slice(0, fault.at.start).replaceAll('\u200b', '').trim();
  const isWrapped = fault.kind === 'code-fence' && opening.includes('---');
  const closer = fenceAfter(text, fault.fields.end);
  const wrapper = isWrapped ? (fenceAfter(text, closer?.end ?? 0) ?? lastFence(text)) : undefined;
  // Anything else after the fields may be meant as a part of them.
  const isSetOff = /^\s*\n\s*[\n#]/.test(text.slice(fault.fields.end));
  if (!closer && !isSetOff && fault.kind !== 'unclosed') return undefined;
  const fix = verified(definition, setup, [
    { span: spanAt(0, fault.fields.start), text: ['---', ...comments, ''].join(newline) },
    {
      span: closer ?? spanAt(fault.fields.end),
      text: ['', '---', ...(preamble ? [preamble] : [])].join(newline),
    },
    ...(wrapper ? [{ span: wrapper, text: '' }] : []),
  ]);
  // Unless only the closing fence is missing, and a gap marks its place, the end is a guess.
  return fix && !closer && !(isSetOff && fault.kind === 'unclosed') ? unsafe(fix) : fix;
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
