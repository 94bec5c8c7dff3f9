import { expect, test } from 'vitest';
import { flatten, sectionsOf } from '../../scripts/memory/sections.ts';

const cut = (text: string) => sectionsOf({ text, encoding: 'utf-8', bom: false });

test.each([
  ['closing hashes', '# A ##\n## C#\n', ['1 A', '2 C#']],
  ['underlined headings', 'A\n===\n\nB\nb\n---\n', ['1 A', '2 B b']],
  ['CRLF', '# A\r\n\r\nB\r\n--\r\n', ['1 A', '2 B']],
  ['frontmatter', '---\n# note\na: b\n---\n# A\n', ['1 A']],
  ['fences', '# A\n```sh\n# comment\n```\n', ['1 A']],
  ['comments', '<!--\n# A\n-->\n', []],
  ['quotations and lists', '> # A\n\n- # B\n\n  ## C\n', []],
])('%s', (_, text, expected) => {
  expect(flatten(cut(text)).map(({ level, heading }) => `${level} ${heading}`)).toEqual(expected);
});

test('a section spans its subsections, and its body does not', () => {
  const text = 'intro\n## A\na\n#### B\nb\n### C\nc\n# D\nd';
  const parts = cut(text).map(({ span, body, line, subsections }) => [
    text.slice(span.start, span.end),
    text.slice(body.start, body.end),
    line,
    subsections.length,
  ]);
  expect(parts).toEqual([
    ['## A\na\n#### B\nb\n### C\nc\n', 'a\n', 2, 2],
    ['# D\nd', 'd', 8, 0],
  ]);
});
