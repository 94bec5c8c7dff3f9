import { expect, test } from 'vitest';
import { lineCount, passagesOf } from '../../scripts/syntax/passages.ts';

const cut = (text: string) => passagesOf(text).map(({ kind, text }) => `${kind} ${text.trim()}`);

test.for([
  ['# One\ntwo\nthree\n\nfour', ['heading One', 'paragraph two\nthree', 'paragraph four']],
  ['one\r\n\r\n## Two\r\n', ['paragraph one', 'heading Two']],
  ['Run:\n```sh\n# one\n\ntwo\n```\nend', ['paragraph Run:', 'code # one\n\ntwo', 'paragraph end']],
  ['````md\n```\n~~~~\n````', ['code ```\n~~~~']],
  ['- ```\n  one\n  ```\n#two', ['code one', 'paragraph #two']],
  ['```one``` two', ['paragraph ```one``` two']],
  ['```\nnever closed\n\n# one', ['code never closed\n\n# one']],
] as const)('cuts %j', ([text, passages]) => {
  expect(cut(text)).toEqual(passages);
});

test('a final line end starts no line', () => {
  expect(['', 'a', 'a\n', 'a\r\nb', 'a\n\n'].map(lineCount)).toEqual([0, 1, 1, 2, 2]);
});
