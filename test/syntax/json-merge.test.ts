import { expect, test } from 'vitest';
import { mergedText, mergedValue, type Json } from '../../scripts/syntax/json-merge.ts';

const ADDED = { a: { list: ['x', { y: 1 }] }, keep: 2 };

test.for([
  ['one line', '{"keep":1,"a":{"list":["x"]}}', '{"keep":1,"a":{"list":["x", { "y": 1 }]}}'],
  [
    'tabs and CRLF',
    '{\r\n\t"keep": 1.0,\r\n\t"a": {\r\n\t\t"list": []\r\n\t}\r\n}',
    '{\r\n\t"keep": 1.0,\r\n\t"a": {\r\n\t\t"list": [\r\n\t\t\t"x",\r\n\t\t\t{\r\n\t\t\t\t"y": 1\r\n\t\t\t}\r\n\t\t]\r\n\t}\r\n}',
  ],
  [
    'a key that is written twice',
    '{"a": 0, "a": {"list": [{"y": 1}]}}',
    '{"a": 0, "a": {"list": [{"y": 1}, "x"]}, "keep": 2}',
  ],
  ['an empty object', '{}\n', `${JSON.stringify(ADDED, null, 2)}\n`],
] as const)('merges into %s', ([, before, after]) => {
  expect(mergedText(before, ADDED)).toBe(after);
  expect(mergedText(after, ADDED)).toBe(after);
  expect(mergedValue(JSON.parse(before) as Json, ADDED)).toEqual(JSON.parse(after));
});
