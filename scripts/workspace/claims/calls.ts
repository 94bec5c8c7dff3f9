// The commands in a page's code, and the folder in which each would run.
import { join } from 'node:path';
import { parseShell } from '../../syntax/shell.ts';
import { shift, type Line, type Span } from '../../syntax/span.ts';
import { isWithin } from '../paths.ts';
import type { Mention } from './mentions.ts';
import type { Reading } from './reading.ts';

interface Word {
  text: string;
  at: Span;
}

export interface Call {
  words: Word[];
  mention: Mention;
  /** Where a `cd` on its line leads. One on an earlier line is often not meant to last. */
  folder: string | undefined;
}

const WORTH_PARSING = /\/|\b(?:cd|clone|npm|npx|pnpm|yarn|bun|make|just|uv|poetry|pipenv|pdm)\b/;
const STARTS_A_PROJECT =
  /^(?:npx create-|(?:npm|pnpm|yarn|bun|uv|cargo|git) (?:create|init|new)\b)/;
const MAX_LINE = 500;

/** Once a section has gone into a folder that is not here, the rest of it is about that one. */
export function callsIn(mentions: readonly Mention[], reading: Reading): Call[] {
  const calls: Call[] = [];
  const abandoned = new Set<Mention['headings']>();
  for (const mention of mentions) {
    let current: string | undefined;
    let hasCloned = false;
    for (const line of mention.lines) {
      if (line.text.includes('<<')) break;
      let folder: string | undefined;
      for (const words of commandsOn(line)) {
        const texts = words.map(({ text }) => text);
        const [program, operand = ''] = texts;
        if (program === 'cd') {
          folder = current = folderNamed(operand, reading, current);
          if (folder === undefined && !hasCloned) abandoned.add(mention.headings);
        } else if (STARTS_A_PROJECT.test(texts.join(' '))) abandoned.add(mention.headings);
        else if (!abandoned.has(mention.headings)) calls.push({ words, mention, folder });
        hasCloned = program === 'git' && operand === 'clone';
      }
    }
  }
  return calls;
}

export function folderNamed(way: string, reading: Reading, from?: string): string | undefined {
  const { bases, repository } = reading;
  if (!/^[\w.]/.test(way)) return undefined;
  return [from ?? [], bases]
    .flat()
    .map((base) => join(base, way, '.'))
    .find((path) => isWithin(repository.root, path) && repository.disk.kind(path) === 'folder');
}

/** The place of the word that says `text`, or else of the program. */
export function placeOf({ words }: Call, text: string): Span {
  return (words.findLast((word) => word.text === text) ?? words[0])?.at ?? { start: 0, end: 0 };
}

function commandsOn({ text, start }: Line): Word[][] {
  if (text.length > MAX_LINE || !WORTH_PARSING.test(text)) return [];
  // To a shell, `<name>` is two redirections.
  const line = text.replace(/<[^<>]*>/g, (placeholder) => '%'.repeat(placeholder.length));
  // Code of another language, such as Go's `make(chan T)`.
  if (/\b(make|just)\(/.test(line)) return [];
  return parseShell(line).commands.map(({ words }) =>
    words.map(({ value, span }) => ({ text: value, at: shift(span, start) })),
  );
}
