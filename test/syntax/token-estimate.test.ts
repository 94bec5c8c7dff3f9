import { describe, expect, it } from 'vitest';
import { estimateTokens } from '../../scripts/syntax/token-estimate.ts';

describe('estimateTokens', () => {
  it.each([
    ['nothing', '', 0],
    ['one letter', 'a', 1],
    ['prose', 'Run the tests before you push', 8],
    ['code of the same length', 'if (a[0]) { b(1, "x"); c++; }', 12],
    ['Cyrillic', 'проверка', 4],
    ['Japanese', 'テストを実行する', 8],
    ['emoji', '🚀🎉', 4],
    ['a ruler', '-'.repeat(80), 6],
  ])('counts %s', (_, text, tokens) => {
    expect(estimateTokens(text)).toBe(tokens);
  });

  it('gives the same for both line ends', () => {
    expect(estimateTokens('one\r\ntwo\r\n')).toBe(estimateTokens('one\ntwo\n'));
  });
});
