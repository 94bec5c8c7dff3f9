import { lineAround, type Span } from '../../../syntax/span.ts';
import type { Entry } from '../../../syntax/tree.ts';
import type { Component, Setup } from '../../../workspace/discovery/setup.ts';
import { memoize } from '../../../workspace/memoize.ts';
import { intactComponents } from '../../subjects/definitions.ts';
import { TEXT_FIELDS } from './field-repair.ts';

export interface TextValue {
  component: Component;
  entry: Entry;
  /** From the first character after the colon to the end of the value's last line. */
  written: Span;
}

/** The values that hold prose, in which YAML's symbols are hardly ever meant as YAML. */
export const textValues = memoize((setup: Setup): TextValue[] =>
  intactComponents(setup).flatMap((component) =>
    component.frontmatter.fields.entries
      .filter(({ key }) => TEXT_FIELDS.includes(key))
      .map((entry) => ({ component, entry, written: writtenSpan(component.file.text, entry) })),
  ),
);

function writtenSpan(text: string, { keySpan, value }: Entry): Span {
  const { end } = lineAround(text, Math.max(keySpan.end, value.span.end));
  const separator = /^[ \t]*:\s*/.exec(text.slice(keySpan.end, end))?.[0] ?? '';
  const start = keySpan.end + separator.length;
  return { start, end: start + text.slice(start, end).trimEnd().length };
}

/** The value as a quoted string, with its lines folded as YAML would fold them. */
export function inQuotes({ component: { file }, written }: TextValue): string {
  const lines = file.text.slice(written.start, written.end).split('\n');
  return JSON.stringify(lines.map((line) => line.trim()).join(' '));
}
