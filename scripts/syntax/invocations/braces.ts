// Brace expansion: `{a,b}` and `{1..3}`.
import { UNKNOWN } from './invocation.ts';

const SIGNS = '{,}';
const [OPEN, COMMA, CLOSE] = ['\ufdd6', '\ufdd7', '\ufdd8'];
const INNERMOST = /\ufdd6([^\ufdd6\ufdd8]*)\ufdd8/;
const MAX_STEPS = 256;

/** Marks the signs in unquoted text as ones to expand. */
export function markBraces(text: string): string {
  return text.replace(/[{,}]/g, (sign) => [OPEN, COMMA, CLOSE][SIGNS.indexOf(sign)] ?? sign);
}

export function expandMarkedBraces(marked: string): string[] {
  const words = new Set<string>();
  const pending = [marked];
  for (let steps = 0, word = pending.pop(); word !== undefined; word = pending.pop()) {
    const found = INNERMOST.exec(word);
    if (!found) {
      words.add(word.replaceAll(OPEN, '{').replaceAll(COMMA, ',').replaceAll(CLOSE, '}'));
      continue;
    }
    if (++steps > MAX_STEPS) return [...words, UNKNOWN];
    const [before, after] = [word.slice(0, found.index), word.slice(found.index + found[0].length)];
    for (const choice of choicesIn(found[1] ?? '').reverse()) pending.push(before + choice + after);
  }
  return [...words];
}

function choicesIn(inner: string): string[] {
  if (inner.includes(COMMA)) return inner.split(COMMA, MAX_STEPS);
  const range = /^(\d|[1-9]\d)\.\.(\d|[1-9]\d)$/.exec(inner);
  if (!range) return [inner.includes('..') ? UNKNOWN : `{${inner}}`];
  const [from, to] = [Number(range[1]), Number(range[2])];
  const length = Math.abs(to - from) + 1;
  return Array.from({ length }, (_, index) => String(from + index * Math.sign(to - from)));
}
