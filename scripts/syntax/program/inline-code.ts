import { HOLE } from '../code-nodes.ts';
import { shellCall } from '../script-call.ts';
import type { SimpleCommand } from '../shell-script.ts';
import type { ShellWord } from '../shell-words.ts';
import type { Program } from './program.ts';

export interface InlineCode {
  language: Program['language'];
  word: ShellWord;
  /** The word's value, with a placeholder of the same length for what the outer shell fills in. */
  source: string;
  hasArguments: boolean;
}

const INTERPRETERS: [name: RegExp, flag: RegExp, Program['language']][] = [
  [/(^|\/)python[\d.]*$/, /^-[A-Za-z]*c$/, 'python'],
  [/(^|\/)(node|bun|tsx)$/, /^(-e|-p|--eval|--print)$/, 'javascript'],
];

/** The code that a command hands to `bash -c`, `python -c` or `node -e`. */
export function inlineCode({ words }: SimpleCommand): InlineCode | undefined {
  const found = (language: Program['language'], word: ShellWord | undefined) =>
    word && {
      language,
      word,
      source: withPlaceholders(word, language),
      hasArguments: word !== words.at(-1),
    };
  const shell = shellCall(words);
  if (shell) return found('shell', shell.code);
  for (const [name, flag, language] of INTERPRETERS) {
    const start = words.findIndex(({ value }) => name.test(value));
    const index = words.findIndex(({ value }, at) => at > start && flag.test(value));
    const isRun = start === 0 || /^(uv|env|exec|npx|timeout)$/.test(words[0]?.value ?? '');
    if (start !== -1 && index !== -1 && isRun) return found(language, words[index + 1]);
  }
  return undefined;
}

export function withPlaceholders(
  { value, pieces }: ShellWord,
  language: Program['language'],
): string {
  return pieces.reduce((source, piece) => {
    if (piece.kind === 'dynamic') {
      const { length } = piece.text;
      const placeholder = language === 'shell' ? '$'.padEnd(length, '_') : HOLE.repeat(length);
      return source.replace(piece.text, () => placeholder);
    }
    if (piece.kind === 'text' || language === 'shell' || !/^\w+$/.test(piece.name)) return source;
    const written = new RegExp(`\\$(${piece.name}\\b|\\{${piece.name}\\b[^}]*\\})`);
    return source.replace(written, ({ length }) => HOLE.repeat(length));
  }, value);
}
