// One doc for several short sections, so that a single line points to them all.
import { lineEndOf } from '../../syntax/span.ts';
import type { Disk } from '../../workspace/disk.ts';
import { changeTo, readToChange, type FileChange } from '../../workspace/writing/file-change.ts';
import { sectionsOf } from '../sections.ts';
import type { Located } from './find.ts';

const HEADING = 'Kept elsewhere';

/** How the line that lists the doc's topics begins. */
export function listingOf(way: string): string {
  return `Read \`${way}\` when you need: `;
}

/** There is no change if the doc already holds the text. */
export function appending(disk: Disk, path: string, text: string): FileChange[] {
  const before = readToChange(disk, path);
  const old = before?.text.trimEnd() ?? '';
  const lineEnd = lineEndOf(old || text);
  const added = text.replace(/\r?\n/g, lineEnd);
  if (`${old}${lineEnd}`.includes(added)) return [];
  const change = changeTo(path, before, old === '' ? added : old + lineEnd + lineEnd + added);
  return change ? [change] : [];
}

/** A new listing goes last, so that no line before it gets another number. */
export function withTopic(text: string, way: string, { file, section }: Located): string {
  const listing = listingOf(way);
  const topic = section.heading.replace(/[*\p{Extended_Pictographic}]|\ufe0f/gu, '').trim();
  const lines = text.split(/(?=\r\n)|(?<!\r)(?=\n)/);
  const index = lines.findIndex((line) => line.trimStart().startsWith(listing));
  if (index >= 0)
    return lines.map((line, at) => (at === index ? `${line}; ${topic}` : line)).join('');

  // It must not become part of the last section, which may be the next to move.
  const hasChapters = sectionsOf(file)
    .slice(1)
    .some(({ span }) => file.text.startsWith('# ', span.start));
  const lineEnd = lineEndOf(file.text);
  const paragraphs = [text.trimEnd(), `${hasChapters ? '#' : '##'} ${HEADING}`, listing + topic];
  return paragraphs.filter(Boolean).join(lineEnd + lineEnd) + lineEnd;
}
