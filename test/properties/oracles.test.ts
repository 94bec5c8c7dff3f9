// Each reader against another way to the same answer.
import fc from 'fast-check';
import MarkdownIt from 'markdown-it';
import { expect, test } from 'vitest';
import { stringify } from 'yaml';
import { readFrontmatter } from '../../scripts/host/frontmatter.ts';
import { importsIn, writeImport } from '../../scripts/host/imports.ts';
import { matchesWildcards } from '../../scripts/host/permission-rule.ts';
import { decode, encode } from '../../scripts/syntax/encoding.ts';
import { withFrontmatter } from '../../scripts/syntax/frontmatter-writer.ts';
import { invocationsOf } from '../../scripts/syntax/invocations/index.ts';
import { parseJson } from '../../scripts/syntax/json.ts';
import { outline } from '../../scripts/syntax/markdown.ts';
import { passagesOf } from '../../scripts/syntax/passages.ts';
import { shellQuote } from '../../scripts/syntax/shell-quote.ts';
import { plainValue } from '../../scripts/syntax/tree.ts';
import { parseYaml } from '../../scripts/syntax/yaml.ts';
import { forAll } from './property.ts';
import { slip, textIn, withSlip } from './texts.ts';

const textOf = (maxLength: number, ...units: string[]) =>
  fc.string({ unit: fc.constantFrom(...units), maxLength });
const withoutSpace = (text: string) => text.replace(/\s/g, '');

test('JSON has no fault exactly when JSON.parse accepts it, and then the same value', () =>
  forAll(300, fc.tuple(fc.json({ maxDepth: 3 }), slip), ([json, change]) => {
    const text = withSlip(json, change);
    const { root, faults } = parseJson(text);
    if (root && faults.length === 0) expect(plainValue(root)).toEqual(JSON.parse(text));
    else expect(() => JSON.parse(text) as unknown).toThrow();
  }));

test('what the yaml library writes is read back', () =>
  forAll(100, fc.dictionary(fc.constantFrom('a', 'b c'), fc.array(fc.string())), (value) => {
    const { root } = parseYaml(stringify(value));
    expect(root && plainValue(root)).toEqual(value);
  }));

test('written frontmatter is read back', () =>
  forAll(200, textIn('yaml'), (text) => {
    const fields = { description: text, paths: [text] };
    const written = withFrontmatter(fields, 'Body.\n');
    const read = readFrontmatter({ text: written, encoding: 'utf-8', bom: false });
    expect(plainValue(read.fields)).toEqual(fields);
  }));

test('a decoded file is encoded to the same bytes', () => {
  const bytes = fc.array(fc.constantFrom(0, 0x0a, 0x61, 0xa9, 0xbb, 0xbf, 0xc3, 0xd8, 0xfe, 0xff));
  const mark = fc.constantFrom([], [0xef, 0xbb, 0xbf], [0xff, 0xfe], [0xfe, 0xff]);
  return forAll(300, fc.tuple(mark, bytes), (parts) => {
    const file = Buffer.from(parts.flat());
    const decoded = decode(file);
    if (decoded) expect(encode(decoded)).toEqual(file);
    else expect(file).toContain(0);
  });
});

test('quoted words reach their program, through any wrappers', () => {
  const wrappers = fc.constantFrom<((line: string) => string)[]>(
    (line) => `bash -c ${shellQuote(line)}`,
    (line) => `eval ${shellQuote(line)}`,
    (line) => `sudo env A=1 sh -c ${shellQuote(line)}`,
    (line) => `echo "$( ${line} )"`,
    (line) => `if true; then ${line}; fi`,
    (line) => `( ${line} ) | cat`,
  );
  const inputs = fc.tuple(
    fc.array(textIn('shell'), { maxLength: 3 }),
    fc.array(wrappers, { maxLength: 3 }),
  );
  return forAll(150, inputs, ([words, around]) => {
    const inner = ['tool', ...words].map(shellQuote).join(' ');
    const line = around.reduce((text, wrap) => wrap(text), inner);
    const found = invocationsOf(line, { cwd: '/shop', home: '/home/a' });
    const call = found.find(({ program }) => program === 'tool');
    expect(call?.args.map(({ text }) => text)).toEqual(words);
  });
});

test('wildcards match as a regular expression does', () =>
  forAll(1000, fc.tuple(textOf(5, 'a', 'b', '*'), textOf(3, 'a', 'b')), ([pattern, text]) => {
    const expression = new RegExp(`^${pattern.replace(/\*+/g, '.*')}$`);
    expect(matchesWildcards(pattern, text)).toBe(expression.test(text));
  }));

test('code spans are those of markdown-it', () =>
  forAll(300, textOf(12, '`', '``', '\\', 'a', ' '), (rest) => {
    const text = `a${rest}`;
    const tokens = new MarkdownIt().parseInline(text, {})[0]?.children ?? [];
    const expected = tokens
      .filter(({ type }) => type === 'code_inline')
      .map(({ markup, content }) => withoutSpace(markup + content + markup));
    const found = outline(text).codeSpans.map(({ start, end }) => text.slice(start, end));
    expect(found.map(withoutSpace)).toEqual(expected);
  }));

test('passages hold all of the text, once', () =>
  forAll(200, textIn('markdown'), (text) => {
    const parts = passagesOf(text).map(({ span }) => text.slice(span.start, span.end));
    expect(withoutSpace(parts.join(''))).toBe(withoutSpace(text));
  }));

test('a written import is read back', () =>
  forAll(100, textOf(12, 'a', ' ', '.', '-', 'é', 'a/', '(', '@'), (name) => {
    const imports = importsIn(`See ${writeImport(`${name}.md`)} first.`);
    expect(imports[0]?.path).toBeOneOf([`${name}.md`, `./${name}.md`]);
  }));
