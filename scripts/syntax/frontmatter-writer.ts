// The only module that imports gray-matter.
import matter from 'gray-matter';
import { escapeCharacter } from './terminal.ts';

export type Fields = Record<string, string | boolean | string[]>;

const PLAIN_TEXT = /^[a-z](?:[\w ,.'()/*-]*[\w.)*])?$/i;
const YAML_WORDS = /^(?:true|false|null|yes|no|on|off|y|n)$/i;
/** What JSON leaves as it is, and YAML forbids or takes for a line break. */
const UNSAFE_IN_QUOTES = /[\u007f-\u009f\u2028\u2029\ufeff\ufffe\uffff]/g;

/** `body` under a block of `fields`, or alone when there are none. */
export function withFrontmatter(fields: Fields, body: string): string {
  if (Object.keys(fields).length === 0) return body;
  const yaml = { parse: neverParse, stringify: (data: object) => toYaml(data as Fields) };
  // Given a string, gray-matter would first parse it, and run a `---js` block that it starts with.
  return matter.stringify({ content: `\n${body}` }, fields, { engines: { yaml } });
}

function neverParse(): never {
  throw new Error('gray-matter is only used to write.');
}

function toYaml(fields: Fields): string {
  const lines = Object.entries(fields).flatMap(([key, value]) =>
    Array.isArray(value)
      ? [`${key}:`, ...value.map((item) => `  - ${scalar(item)}`)]
      : `${key}: ${scalar(value)}`,
  );
  return lines.join('\n');
}

/** Always one line, and never with three dashes, at which Claude Code ends the block even in quotes. */
function scalar(value: string | boolean): string {
  if (typeof value === 'boolean') return String(value);
  if (PLAIN_TEXT.test(value) && !YAML_WORDS.test(value) && !value.includes('---')) return value;
  return JSON.stringify(value)
    .replace(UNSAFE_IN_QUOTES, escapeCharacter)
    .replace(/(?<=--)-/g, escapeCharacter);
}
