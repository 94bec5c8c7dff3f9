import { expect, test } from 'vitest';
import { bashismsIn } from '../../scripts/syntax/bashisms.ts';
import { parseShell } from '../../scripts/syntax/shell.ts';

const countIn = (text: string) => bashismsIn(text, parseShell(text)).length;

test.for([
  '[[ -f a ]]',
  'cat <<< a',
  'echo ${a//b/c}',
  'set -o pipefail',
  'ls &> a',
  'function f { ls; }',
])('%s needs bash', (text) => {
  expect(countIn(text)).toBe(1);
});

test.for(['[ a = b ]', 'echo ${a:-b} $((1 + 1))', "awk '\nfunction f(x) {}'", 'echo source'])(
  '%s does not',
  (text) => {
    expect(countIn(text)).toBe(0);
  },
);
