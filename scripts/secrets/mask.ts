// Hides values in text that is about to be shown. The length stays, and with it every column.
import { spanAt, type Span } from '../syntax/span.ts';
import { findSecrets } from './scan.ts';
import type { Secret } from './secret.ts';

export type Mask = (text: string) => string;

/** Mask this much beyond an excerpt, so that a credential is not cut too short to be known. */
export const MASK_MARGIN = 16;

/** A run of this many characters of a value is hidden wherever it stands. */
const FRAGMENT = 8;
/** A shorter value is hidden only whole, and this is the least that can be told from other text. */
const SHORTEST = 4;
const LONG_LINE = 1000;
/** A password such as `builder` or `my-staging-db1`, whose parts are also ordinary text. */
const PLAIN_WORDS = /^[A-Za-z][a-z]{1,12}(?:[-_ ][A-Za-z][a-z]{1,12})*\d{0,4}$/;
/** The end of a name, but not an escape such as `\n` or a flag such as ` -p`. */
const CONTINUES_NAME = /(?<!\\|(?:^|\W)-)[A-Za-z\d][-_]?$/;

export function isPlainWords(value: string): boolean {
  return PLAIN_WORDS.test(value);
}

export function valuesOf(text: string, secrets: readonly Secret[] = findSecrets(text)): string[] {
  return secrets.map(({ span }) => text.slice(span.start, span.end));
}

/**
 * Hides what the scanner finds in a text, and these values besides. A quotation may have cut one
 * short, changed its case or left its name behind, so that no scan would know it again. A value of
 * plain words is hidden only where it stands whole.
 */
export function maskFor(values: readonly string[]): Mask {
  const known = fragmentsOf(values);
  const words = [...new Set(values.filter(isPlainWords))];
  const conceal: Mask = (text) => {
    const secrets = findSecrets(text);
    const found = valuesOf(text, secrets);
    const spans = [
      ...secrets.map(({ span }) => span),
      ...findFragments(text, [known, fragmentsOf(found)]),
      ...[...words, ...found.filter(isPlainWords)].flatMap((value) => findWhole(text, value)),
    ];
    return hide(text, spans);
  };
  // Each of the findings on one long line asks for that line again.
  let last = { text: '', shown: '' };
  return (text) => {
    if (text.length <= LONG_LINE) return conceal(text);
    if (text !== last.text) last = { text, shown: conceal(text) };
    return last.shown;
  };
}

function fragmentsOf(values: readonly string[]): Set<string> {
  const fragments = new Set<string>();
  // A value may be shown line by line, or with its escapes resolved.
  const pieces = values
    .filter((value) => !isPlainWords(value))
    .flatMap((value) => [value, ...value.split(/[\r\n]|\\[nr]?/)]);
  for (const piece of pieces) {
    if (piece.length < SHORTEST) continue;
    for (let at = 0; at === 0 || at + FRAGMENT <= piece.length; at++)
      fragments.add(piece.slice(at, at + FRAGMENT).toLowerCase());
  }
  return fragments;
}

function findFragments(text: string, sets: Set<string>[]): Span[] {
  if (sets.every(({ size }) => size === 0)) return [];
  const spans: Span[] = [];
  for (let at = 0; at < text.length; at++) {
    for (let length = SHORTEST; length <= FRAGMENT; length++) {
      const run = text.slice(at, at + length).toLowerCase();
      if (sets.some((fragments) => fragments.has(run))) spans.push(spanAt(at, length));
    }
  }
  return spans;
}

/** Where the value is no part of a longer name, or a quotation ends in the middle of it. */
function findWhole(text: string, value: string): Span[] {
  if (value.length < SHORTEST) return [];
  const spans: Span[] = [];
  const start = value.slice(0, SHORTEST);
  for (let at = text.indexOf(start); at >= 0; at = text.indexOf(start, at + 1)) {
    if (CONTINUES_NAME.test(text.slice(Math.max(at - 3, 0), at))) continue;
    const [shown = '', ...afterCut] = text.slice(at, at + value.length).split('…');
    const next = text.slice(at + value.length, at + value.length + 2);
    const isWhole = shown === value && !/^[-_]?[A-Za-z\d]/.test(next);
    if (isWhole || (afterCut.length > 0 && value.startsWith(shown)))
      spans.push(spanAt(at, shown.length));
  }
  return spans;
}

function hide(text: string, spans: Span[]): string {
  if (spans.length === 0) return text;
  const shown = text.split('');
  for (const { start, end } of spans) {
    for (let at = start; at < Math.min(end, text.length); at++)
      if (shown[at] !== '\n' && shown[at] !== '\r') shown[at] = '*';
  }
  return shown.join('');
}
