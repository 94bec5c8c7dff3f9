import { describe, expect, test } from 'vitest';
import { applyEdits } from '../../scripts/syntax/edit.ts';
import {
  appendMember,
  objectSource,
  removeMember,
  replaceMember,
  sourceOf,
} from '../../scripts/syntax/json-edit.ts';
import { parseJson } from '../../scripts/syntax/json.ts';
import { nodeAt, type ListNode, type MapNode } from '../../scripts/syntax/tree.ts';

const at = (text: string, ...path: string[]) =>
  nodeAt(parseJson(text).root, ...path) as MapNode | ListNode;

describe('removeMember', () => {
  test.for([
    ['["x", "y"]', '1', '["x"]'],
    ['[1,22]', '1', '[1]'],
    ['[1, 2, 3]', '0', '[2, 3]'],
    ['[\n  1\n]', '0', '[]'],
    ['[\r\n\t1,\r\n\t2\r\n]', '1', '[\r\n\t1\r\n]'],
  ] as const)('%j without item %s', ([text, index, expected]) => {
    expect(applyEdits(text, [removeMember(at(text), at(text, index))])).toBe(expected);
  });
});

describe('appendMember', () => {
  test.for([
    ['{}', '{ "b": 2 }'],
    ['{ "a": 1 }', '{ "a": 1, "b": 2 }'],
    ['{\r\n\t"a": 1\r\n}', '{\r\n\t"a": 1,\r\n\t"b": 2\r\n}'],
  ] as const)('follows the layout of %j', ([text, expected]) => {
    expect(applyEdits(text, [appendMember(text, at(text), '"b": 2')])).toBe(expected);
  });
});

test('wrapping and unwrapping keep the indentation right', () => {
  const bare = '{\n    "a": [\n        1\n    ]\n}\n';
  const wrapped = '{\n    "in": {\n        "a": [\n            1\n        ]\n    }\n}\n';
  const wrap = replaceMember(bare, at(bare), objectSource(bare, 'in', sourceOf(bare, at(bare))));
  const unwrap = replaceMember(wrapped, at(wrapped), sourceOf(wrapped, at(wrapped, 'in')));
  expect(applyEdits(bare, [wrap])).toBe(wrapped);
  expect(applyEdits(wrapped, [unwrap])).toBe(bare);
});
