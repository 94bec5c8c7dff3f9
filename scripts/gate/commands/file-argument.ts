// `{file}` becomes a reference to a variable, so that no shell ever reads a file's name as code.
import { applyEdits, type TextEdit } from '../../syntax/edit.ts';
import type { ShellWord } from '../../syntax/shell-words.ts';
import { parseShell } from '../../syntax/shell.ts';
import { contains, spanAt } from '../../syntax/span.ts';

export const FILE_VARIABLE = 'CLAIRE_FILE';

/** Where the variable does not reach, as in a container, the command stops and says so. */
const REFERENCE = `"\${${FILE_VARIABLE}:?}"`;
/** `${file}` is the user's own variable. */
const FILE_SLOT = /(?<![$\\])\{file\}/g;

/** What may open a quotation or a substitution, or hide one that seems to. */
const BARE_TOKEN = /\\.|(?<!\S)#[^\n]*|\$'|['"`()]/gs;
const TOKENS_AFTER: Record<string, RegExp> = {
  "'": /'/g,
  "$'": /\\.|'/gs,
  '"': /\\.|\$\(|["`]/gs,
};
const CLOSERS: Record<string, string> = {
  "'": "'",
  "$'": "'",
  '"': '"',
  '`': '`',
  '(': ')',
  '$(': ')',
};

export function withFileVariable(line: string): string {
  return applyEdits(line, replacementsIn(line));
}

function replacementsIn(line: string): TextEdit[] {
  const spans = [...line.matchAll(FILE_SLOT)].map((match) => spanAt(match.index, match[0].length));
  if (spans.length === 0) return [];
  const nestedCode = parseShell(line).commands.flatMap(({ words }) => codeAmong(words));
  return spans.map((span) => {
    const code = nestedCode.find((word) => contains(word.span, span.start));
    const rank = spans.filter(({ start }) => code && contains(code.span, start)).indexOf(span);
    // The reference passes through this shell as text, for the inner one to expand.
    const inner = code && (replacementsIn(code.value)[rank]?.text ?? REFERENCE);
    const word = inner === undefined ? REFERENCE : `'${inner.replaceAll("'", "'\\''")}'`;
    const quote = quoteAt(line, span.start);
    return { span, text: `${quote.slice(-1)}${word}${quote}` };
  });
}

/** The words that a shell will read once more, behind whatever wrapper. */
function codeAmong(words: readonly ShellWord[]): ShellWord[] {
  if (words[0]?.value === 'eval') return words.slice(1);
  const shell = words.findIndex(({ value }) => /(?:^|\/)(?:ba|da|z|k)?sh$/.test(value));
  const flag = words.findIndex(({ value }, at) => at > shell && /^-[a-z]*c[a-z]*$/.test(value));
  if (shell === -1 || flag === -1) return [];
  const hasScript = words.slice(shell + 1, flag).some(({ value }) => /[./]/.test(value));
  return hasScript
    ? []
    : words
        .slice(flag + 1)
        .filter(({ value }) => !value.startsWith('-'))
        .slice(0, 1);
}

/** The mark that opened the quotation in which `offset` stands, or an empty text. */
function quoteAt(line: string, offset: number): string {
  const open: string[] = [];
  for (let at = 0; ;) {
    const innermost = open.at(-1) ?? '';
    const tokens = TOKENS_AFTER[innermost] ?? BARE_TOKEN;
    tokens.lastIndex = at;
    const token = tokens.exec(line);
    if (!token || token.index >= offset) return innermost in TOKENS_AFTER ? innermost : '';
    if (token[0] === CLOSERS[innermost]) open.pop();
    else if (token[0] in CLOSERS) open.push(token[0]);
    at = tokens.lastIndex;
  }
}
