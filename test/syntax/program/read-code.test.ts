import { expect, test } from 'vitest';
import { jqFields } from '../../../scripts/syntax/program/jq.ts';
import { readCode } from '../../../scripts/syntax/program/read-code.ts';
import type { Dialect } from '../../../scripts/syntax/program/tokens.ts';

const paths = (fields: { path: string[] }[]) => fields.map(({ path }) => path.join('.'));

test.for<[Dialect, string, string[]]>([
  ['python', 'd = json.load(sys.stdin)\nprint(f"{d[\'a\']}")  # d["b"]', ['a']],
  ['python', 'd: dict = json.loads(sys.stdin.read())\n(d.get("a") or {}).get("b")', ['a.b', 'a']],
  ['python', 'd = json.load(sys.stdin)\nd = other()\nd["a"]', []],
  ['javascript', 'const d = await Bun.stdin.json(); /d.b"/.test(`${d?.a}`); // d.c', ['a']],
  ['javascript', 'const d = JSON.parse(readFileSync("x.json")); d.a;', []],
])('follows stdin in %s: %s', ([dialect, source, expected]) => {
  expect(paths(readCode(source, dialect).fields)).toEqual(expected);
});

test.for<[string, string[]]>([
  ['.a.b // .c', ['a', 'a.b', 'c']],
  ['.a | .b', ['a', 'a.b']],
  ['.a | fromjson | .b', ['a']],
  ['select(.a == ".x") | .b', ['a', 'b']],
  ['.a[] .b', ['a']],
  ['. as $all | $all.a', []],
])('finds what the jq filter %s reads from its input', ([filter, expected]) => {
  expect(paths(jqFields(filter, []))).toEqual(expected);
});

test.for(['('.repeat(5000), '`${'.repeat(5000), 'x = "open\n)]}', 'def', 'if (', 'a = a\nexit(a)'])(
  'reads malformed code (%#) without throwing',
  (source) => {
    expect(readCode(source, 'python').fields).toEqual([]);
    expect(readCode(source, 'javascript').fields).toEqual([]);
  },
);
