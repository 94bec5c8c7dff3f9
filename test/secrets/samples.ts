// Samples are model-labelled, one a line. `{A36}` stands for 36 invented characters of the alphabet
// A, `«…»` marks the secret part, `⏎` is a line end, and `{}` keeps other scanners off an example.
import { createHash } from 'node:crypto';
import { readFileSync } from 'node:fs';

const DIGITS = '0123456789';
const LOWER = 'abcdefghijklmnopqrstuvwxyz';
const UPPER = LOWER.toUpperCase();
const ALPHANUMERIC = DIGITS + LOWER + UPPER;

const ALPHABETS: Record<string, string> = {
  A: ALPHANUMERIC,
  B: `${UPPER}234567`,
  H: `${DIGITS}ABCDEF`,
  L: LOWER + UPPER,
  U: UPPER + DIGITS,
  X: 'X',
  b: `${ALPHANUMERIC}+/`,
  d: DIGITS,
  h: `${DIGITS}abcdef`,
  l: LOWER + DIGITS,
  p: `${ALPHANUMERIC}!#%^*@`,
  u: `${ALPHANUMERIC}-_`,
  x: 'x',
  0: '0',
};

export interface Sample {
  template: string;
  text: string;
  /** Empty in a look-alike. */
  value: string;
}

export function samplesIn(name: 'credentials' | 'look-alikes', seed: number): Sample[] {
  const lines = readFileSync(new URL(`${name}.txt`, import.meta.url), 'utf8').trimEnd();
  return lines.split(/\r?\n/).map((template) => {
    const marked = template
      .replace(/\{(uuid|basic|[A-Za-z0]\d+|)\}/g, (_, code: string, at: number) =>
        fill(code, `${seed} ${at} ${template}`),
      )
      .replaceAll('⏎', '\n');
    return {
      template,
      text: marked.replace(/[«»]/g, ''),
      value: /«(.*)»/s.exec(marked)?.[1] ?? '',
    };
  });
}

function fill(code: string, seed: string): string {
  if (code === 'basic') return btoa(`deploy:${fill('A20', seed)}`);
  if (code === 'uuid')
    return [8, 4, 4, 4, 12].map((n, at) => fill(`h${n}`, seed + String(at))).join('-');
  const length = Number(code.slice(1));
  if (code.startsWith('s')) return ALPHANUMERIC.slice(0, length);
  const alphabet = ALPHABETS[code.charAt(0)] ?? '';
  const noise = createHash('shake256', { outputLength: length }).update(seed).digest();
  return [...noise].map((byte) => alphabet.charAt(byte % alphabet.length)).join('');
}
