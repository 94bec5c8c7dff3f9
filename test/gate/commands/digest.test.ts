import { expect, test } from 'vitest';
import { digestOf } from '../../../scripts/gate/commands/digest.ts';
import { invented } from '../../support/invented.ts';

const many = (line: string) =>
  Array.from({ length: 1500 }, (_, index) => line.replaceAll('%', String(index))).join('\n');

test.each([
  ['colours', '\x1b[1;31mred\x1b[0m\x1b(B', 'red'],
  ['a link', '\x1b]8;;file:///a\x1b\\a.ts\x1b]8;;\x07', 'a.ts'],
  ['a progress bar', '10%\r50%\r\x1b[Kdone\r\nnext', 'done\nnext'],
  ['redrawn lines', 'kept\nrunning\n\x1b[1A\x1b[2K\x1b[Gfinished', 'kept\nfinished'],
  ['a spinner', 'wait |\b/\b-\bover', 'wait over'],
  ['a bell', 'a\x07', 'a\\u0007'],
])('a short output is kept whole, without %s', (_, output, digest) => {
  expect(digestOf(output, {})).toBe(digest);
});

test.each([
  [
    'vitest',
    ' ✓ a.test.ts > error % 0ms',
    ' FAIL  a.test.ts > sums\nAssertionError: expected 41 to be 42\n ❯ a.test.ts:3:9',
    '      Tests  1 failed | 3000 passed (3001)',
  ],
  [
    'node --test',
    '# Subtest: fails %\nok % - fails %\n  ---\n  duration_ms: 0.1\n  ...',
    "not ok 7 - sums\n  location: 'a.js:2:25'\n  error: |-\n    41 !== 42",
    '# fail 1',
  ],
  [
    'unittest',
    'test_error_% (a.T) ... ok',
    'Traceback (most recent call last):\n  File "a.py", line 5, in t\nKeyError: 1',
    'FAILED (errors=1)',
  ],
  [
    'cargo',
    'test error_% ... ok',
    "thread 'sums' panicked at src/lib.rs:1:2:\n  left: 41\n right: 42",
    'test result: FAILED. 3000 passed; 1 failed;',
  ],
  [
    'eslint',
    "  %:5  warning  'u%' is never used  no-unused-vars",
    "src/b.js\n  41:1  error    'boom' is not defined  no-undef",
    '✖ 3001 problems (1 error, 3000 warnings)',
  ],
  [
    'tsc',
    'Building project %',
    "a.ts(1,14): error TS2322: Type 'string' is not a number.",
    'Found 1 error.',
  ],
  [
    'javac',
    'A%.java:1: warning: [deprecation] old',
    'B.java:1: error: cannot find symbol\n  symbol:   method g()',
    '1 error',
  ],
  [
    'make',
    'cc -Werror -c f%.c',
    'c.c:1:20: error: y undeclared',
    'make: *** [Makefile:2: all] Error 1',
  ],
  ['a suite that logs errors', 'Error: retry % was refused', 'FAIL sums\nwanted 42', '1 failed'],
  ['a script', 'step % is done', 'the upload failed for a.png', 'giving up'],
])('%s: a buried failure and the summary are kept', (_, filler, failure, summary) => {
  const digest = digestOf([many(filler), failure, many(filler), summary].join('\n'), {});
  expect(digest).toContain(failure);
  expect(digest).toContain(summary);
  expect(digest.length).toBeLessThanOrEqual(2000);
});

test('output with no sign of a failure keeps both ends', () => {
  expect(digestOf(many('line %'), {})).toMatch(/^line 0\n[^]*…\n[^]*line 1499$/);
  expect(digestOf(`start ${'word '.repeat(1e4)}end`, {})).toMatch(/^start .{300,400} end$/);
  expect(digestOf(many('ok % - passes'), {})).toBe('ok 1499 - passes');
});

test('a credential is masked wherever a cut falls, and when colours split it', () => {
  const value = invented(36);
  const outputs = [
    `ghp_\x1b[1m${value}`,
    ...[200, 220, 230].map((at) => `${'x '.repeat(at / 2)}ghp_${value} ${'y '.repeat(2000)}`),
  ];
  for (const output of outputs) expect(digestOf(output, {})).not.toContain(value.slice(0, 4));
});

test("a credential from the command's environment is masked when printed bare", () => {
  const env = { SERVICE_API_KEY: invented(32), TOKEN_MODE: 'production' };
  expect(digestOf(`production ${env.SERVICE_API_KEY}`, env)).toBe(`production ${'*'.repeat(32)}`);
});
