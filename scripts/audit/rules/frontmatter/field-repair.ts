// What is wrong with one field that does not parse, and how to write it so that it does.
import type { Line } from '../../../syntax/span.ts';
import { parseYaml } from '../../../syntax/yaml.ts';
import type { WrittenField } from './written-fields.ts';

export interface Repair {
  /** A sentence for the author. */
  remedy: string;
  /** The field's new lines. */
  lines: string[];
  /** Whether the author may have meant something else. */
  isGuess?: boolean;
}

export const TEXT_FIELDS: readonly string[] = [
  'description',
  'when_to_use',
  'argument-hint',
  'initialPrompt',
];

const UNCLOSED_QUOTE = /^(?:"[^"]*|'[^']*)$/;

export function isStrictYaml(text: string): boolean {
  return parseYaml(text).root?.type === 'map' && !/^\s/.test(text);
}

export function repairOf(field: WrittenField): Repair {
  const { key, value, rest } = field;
  const head = `${key}: ${value}`.trimEnd();
  const lines = [head, ...rest.map(({ text }) => text)];
  if (isStrictYaml(lines.join('\n'))) {
    return {
      remedy: `Start the line with "${key}: ", with a space after it and none before.`,
      lines,
    };
  }
  if (rest.length === 0) {
    return {
      remedy: 'Put the whole value in double quotes, and escape any " or \\ inside it.',
      lines: [`${key}: ${quoted(value)}`],
      // Quotes that are left open may close on a later line, and a dash may start a list.
      isGuess: UNCLOSED_QUOTE.test(value) || value.startsWith('- '),
    };
  }
  if (TEXT_FIELDS.includes(key)) return asTextBlock(field);
  if (/^[[{]/.test(value || (rest[0]?.text ?? ''))) {
    return {
      remedy: 'Indent every line between the brackets with spaces, and check that they close.',
      lines: [head, ...rest.map(({ text }) => indented(text))],
    };
  }
  if (value === '' && rest.every(({ text }) => /^\s*(?:[-*] |#|$)/.test(text))) {
    return {
      remedy:
        'Start each item with "- " at the same indent, and quote any that starts with a symbol.',
      lines: [head, ...rest.map(asListItem)],
    };
  }
  return {
    remedy: 'Check the indentation, and quote any value that holds ": " or starts with a symbol.',
    lines: [head, ...rest.map(({ text }) => withQuotedValue(text))],
    isGuess: true,
  };
}

function asTextBlock({ key, value, rest }: WrittenField): Repair {
  const hasIndicator = /^[|>][+-]?$/.test(value);
  const written = [...(hasIndicator || !value ? [] : [value]), ...rest.map(({ text }) => text)];
  const text = unwrapped(written.join('\n')).split('\n');
  const atMargin = rest.filter((line) => /^\S/.test(line.text));
  return {
    remedy: hasIndicator
      ? `Indent every line of the ${key} by the same amount.`
      : `Write "${key}: |" and indent every line of the text below it.`,
    lines: [
      `${key}: ${hasIndicator ? value : '|'}`,
      ...text.map((line, index) => indented(index === 0 ? line.trimStart() : line)),
    ],
    // A line at the margin could be a field, a comment, or a body that was never fenced off.
    isGuess:
      !written.some((line) => line.includes('<example')) &&
      atMargin.length > 0 &&
      rest.some((line) => /^(?:\S+:|<!--|\/\/|\s*$)/.test(line.text)),
  };
}

function indented(line: string): string {
  return line.startsWith('  ') || line.trim() === '' ? line : `  ${line.trimStart()}`;
}

function asListItem({ text }: Line): string {
  const item = /^\s*[-*] (.*)/.exec(text)?.[1]?.trim();
  if (item === undefined) return text;
  return `  - ${parseYaml(`- ${item}`).fault ? quoted(item) : item}`;
}

function withQuotedValue(line: string): string {
  const [, head, value] = /^(\s+(?:- )?[\w-]+: +)(\S.*)/.exec(line) ?? [];
  if (head === undefined || value === undefined || isStrictYaml(`key: ${value}`)) return line;
  return head + quoted(value);
}

function quoted(value: string): string {
  const isListOfStrings = /^["'].*["'],/.test(value) && parseYaml(`[${value}]`).root !== undefined;
  if (isListOfStrings) return `[${value}]`;
  const isUnclosed = UNCLOSED_QUOTE.test(value);
  return JSON.stringify(isUnclosed ? value.slice(1) : unwrapped(value).replaceAll('\\"', '"'));
}

/** Takes off quotes that were meant to hold the whole text, unlike those of `"a" or "b"`. */
function unwrapped(text: string): string {
  const [, mark, inner] = /^(["'])(.*)\1$/s.exec(text) ?? [];
  if (mark === undefined || inner === undefined) return text;
  const closesEarly = new RegExp(`^[^${mark}]*\\w${mark}[\\s,]`).test(inner);
  return closesEarly ? text : inner;
}
