import { describe, expect, test } from 'vitest';
import { blankOut } from '../../scripts/syntax/markdown-inline.ts';
import { outline, textRuns } from '../../scripts/syntax/markdown.ts';
import type { Span } from '../../scripts/syntax/span.ts';

const textsOf = (text: string, spans: Span[]) =>
  spans.map(({ start, end }) => text.slice(start, end));

describe('outline', () => {
  test('gives each block its kind and its whole lines', () => {
    const text = '## Title\n\n- item\n\n```sh\nls\n```\n\n    code\n\n<div>\nx\n';
    const { blocks } = outline(text);
    expect(blocks).toMatchObject([
      { kind: 'prose', level: 2 },
      { kind: 'prose' },
      { kind: 'fence', info: 'sh' },
      { kind: 'indented-code' },
      { kind: 'html' },
    ]);
    expect(
      textsOf(
        text,
        blocks.map(({ span }) => span),
      ),
    ).toEqual(['## Title\n', '- item\n', '```sh\nls\n```\n', '    code\n', '<div>\nx\n']);
  });

  test('counts from the start of the file when it skips a part', () => {
    expect(outline('skip\n`a`\r\n', 5).codeSpans).toEqual([{ start: 5, end: 8 }]);
  });

  test.for([
    ['```\na\n```', true],
    ['```\n```\n', true],
    ['```\r\na\r\n\r\n```\r\n', true],
    ['> ```\n> a\n> ```\n', true],
    ['```\na', false],
    ['```\na\n\n', false],
    ['````\na\n```\n', false],
    ['- ```\n  a\n\nb\n', false],
  ] as const)('tells whether %j is closed', ([text, closed]) => {
    expect(outline(text).blocks[0]?.closed).toBe(closed);
  });

  test('pairs runs of backticks by their length', () => {
    const text = 'a ``b ` c`` and `d` and ` alone';
    expect(textsOf(text, outline(text).codeSpans)).toEqual(['``b ` c``', '`d`']);
  });

  test('finds links outside code', () => {
    const { links } = outline('[a](x(1).md "t") ![b](<y z.png>) `[c](no.md)`');
    expect(links).toMatchObject([
      { target: 'x(1).md', image: false },
      { target: 'y z.png', image: true },
    ]);
  });
});

test.for([
  ['a **b** `b` [c](d) <i>e', ['a ', 'b', ' ', ' ', 'c', ' ', 'e']],
  ['snake_case \\*a\\* &amp;', ['snake_case \\*a\\* &amp;']],
  ['a\r\nb', ['a\r\nb']],
] as const)('textRuns splits %j at its markup', ([text, runs]) => {
  expect(textsOf(text, textRuns(text, { start: 0, end: text.length }))).toEqual(runs);
});

test.for([
  ['C:\\\\`a`', ['`a`']],
  ['\\``a`', ['`a`']],
  ['\\`a`', []],
] as const)('a backslash escapes one character of %s', ([text, spans]) => {
  expect(textsOf(text, outline(text).codeSpans)).toEqual(spans);
});

test('blankOut keeps offsets and lines', () => {
  expect(blankOut('ab\ncd', [{ start: 1, end: 4 }])).toBe('a \n d');
});
