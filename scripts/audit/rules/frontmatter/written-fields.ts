// Frontmatter that does not parse, divided into the fields that its author seems to have meant.
import { linesFrom, type Line, type Span } from '../../../syntax/span.ts';

export interface WrittenField extends Span {
  key: string;
  /** What follows the colon on the first line. */
  value: string;
  first: Line;
  /** The lines down to the next field, without the blank ones and comments at the end. */
  rest: Line[];
}

const KEY_AND_VALUE = /^(\s*)([A-Za-z][\w-]*)[ \t]*([:：=])(.*)$/;
/** The speakers of an example dialogue. */
const SPEAKERS = ['user', 'assistant'];

export function writtenFields(text: string, block: Span, known: readonly string[]): WrittenField[] {
  const fields: WrittenField[] = [];
  let isInExample = false;
  for (const line of linesFrom(text, block.start, block.end)) {
    const current = fields.at(-1);
    const field = fieldAt(line, current, known);
    if (field && (!isInExample || (known.includes(field.key) && field.key !== 'context'))) {
      fields.push(field);
    } else {
      current?.rest.push(line);
    }
    if (line.text.includes('example>')) isInExample = !line.text.trimEnd().endsWith('</example>');
  }
  return fields.map(withoutTrailer);
}

function fieldAt(
  line: Line,
  previous: WrittenField | undefined,
  known: readonly string[],
): WrittenField | undefined {
  const [, indent, key = '', separator, value = ''] = KEY_AND_VALUE.exec(line.text) ?? [];
  const isWellFormed = separator === ':' && /^(?:\s|$)/.test(value);
  // An indented key is a field of its own only where nothing can be nested under the one before.
  const mayBeNested = previous && (/^(?:[|>]|$)/.test(previous.value) || previous.rest.length > 0);
  const isField = known.includes(key)
    ? !indent || !mayBeNested
    : !indent && isWellFormed && (!previous || (/^[a-z]/.test(key) && !SPEAKERS.includes(key)));
  if (!isField) return undefined;
  return { start: line.start, end: line.end, key, value: value.trim(), first: line, rest: [] };
}

function withoutTrailer(field: WrittenField): WrittenField {
  const last = field.rest.findLastIndex(({ text }) => text.trim() !== '' && !text.startsWith('#'));
  const rest = field.rest.slice(0, last + 1);
  return { ...field, rest, end: rest.at(-1)?.end ?? field.end };
}
