import type { Dialect } from '../../../scripts/syntax/code-parser.ts';
import { expect, test } from 'vitest';
import { jqFields } from '../../../scripts/syntax/program/jq.ts';
import { readCode } from '../../../scripts/syntax/program/read-code.ts';

const paths = (fields: { path: string[] }[] = []) => fields.map(({ path }) => path.join('.'));

test.for<[Dialect, string, string[]]>([
  ['python', 'd = json.load(sys.stdin)\nprint(f"{d[\'a\']}")  # d["b"]', ['a']],
  ['python', 'd: dict = json.loads(sys.stdin.read())\n(d.get("a") or {}).get("b")', ['a.b', 'a']],
  ['python', 'd = json.load(sys.stdin)\nd = other()\nd["a"]', []],
  ['javascript', 'const d = await Bun.stdin.json(); /d.b"/.test(`${d?.a}`); // d.c', ['a']],
  ['javascript', 'const d = JSON.parse(readFileSync("x.json")); d.a;', []],
  ['javascript', 'let d; try { d = JSON.parse(readFileSync(0)) } catch (e: any) {} d!.a;', ['a']],
  ['javascript', 'const d = JSON.parse(readFileSync(0)); list.map((d) => d.a); d.b;', ['b']],
])('follows stdin in %s: %s', ([dialect, source, expected]) => {
  expect(paths(readCode(source, dialect)?.fields)).toEqual(expected);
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

test.for(['('.repeat(5000), '`${'.repeat(5000), 'x = "open\n)]}', 'def f(', 'if ('])(
  'makes no claim about malformed code (%#)',
  (source) => {
    expect(readCode(source, 'python')).toBeUndefined();
    expect(readCode(source, 'javascript')).toBeUndefined();
  },
);

test.for<Dialect>(['python', 'javascript'])(
  'a %s value that is its own source is unknown',
  (dialect) => {
    expect(readCode('a = a\nexit(a)', dialect)?.exits).toMatchObject([{ code: undefined }]);
  },
);
