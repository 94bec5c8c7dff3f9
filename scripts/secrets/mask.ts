// Hides values in text that is about to be shown. The length stays, and with it every column.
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

export function valuesOf(text: string, secrets: readonly Secret[] = findSecrets(text)): string[] {
  return secrets.map(({ span }) => text.slice(span.start, span.end));
}

/**
 * Hides what the scanner finds in a text, and these values besides. A quotation may have cut one
 * short, changed its case or left its name behind, so that no scan would know it again.
 */
export function maskFor(values: readonly string[]): Mask {
  const known = fragmentsOf(values);
  const conceal: Mask = (text) => hide(text, [known, fragmentsOf(valuesOf(text))]);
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
  for (const piece of values.flatMap((value) => [value, ...value.split(/[\r\n]|\\[nr]?/)])) {
    if (piece.length < SHORTEST) continue;
    for (let at = 0; at === 0 || at + FRAGMENT <= piece.length; at++)
      fragments.add(piece.slice(at, at + FRAGMENT).toLowerCase());
  }
  return fragments;
}

function hide(text: string, sets: Set<string>[]): string {
  if (sets.every(({ size }) => size === 0)) return text;
  const shown = text.split('');
  for (let at = 0; at < text.length; at++) {
    for (let length = SHORTEST; length <= FRAGMENT; length++) {
      const run = text.slice(at, at + length).toLowerCase();
      if (sets.some((fragments) => fragments.has(run))) shown.fill('*', at, at + length);
    }
  }
  return shown.join('');
}
