import { expect, test } from 'vitest';
import { importsIn, isImportableType, writeImport } from '../../scripts/host/imports.ts';

const pathsIn = (text: string) => importsIn(text).map(({ path }) => path);

test.for([
  '@a.md',
  '(see @a.md).',
  '@a.md#part',
  '# @a.md',
  '>@a.md',
  '- **@a.md**:',
  '[@a.md](b.md)',
  '`code`@a.md<br>',
  'text\r\n    @a.md\r\n',
  'text\n<rules>\n@a.md',
  '<!-- @b.md --> @a.md',
])('%j imports a.md', (text) => {
  expect(pathsIn(text)).toEqual(['a.md']);
});

test.for([
  '`@a.md`',
  '```\n@a.md',
  '    @a.md',
  'a <!-- @a.md -->',
  '<my_rules>\n@a.md',
  '(@a.md)',
  'see:@a.md',
  '\\@a.md',
  '@"a.md"',
  '@ a.md',
  '[t](@a.md)',
  '@é.md',
])('%j imports nothing', (text) => {
  expect(pathsIn(text)).toEqual([]);
});

test('a path ends at a space, a backslash or emphasis, and keeps its punctuation', () => {
  expect(pathsIn('@a b.md @c\\d.md @e/__init__.py @f.json. @g.md:1')).toEqual([
    'a',
    'c',
    'e/',
    'f.json.',
    'g.md:1',
  ]);
});

test.for(['a b.md', 'é.md', '../a.md'])('writeImport names %j', (path) => {
  expect(pathsIn(writeImport(path)).map((found) => found.replace(/^\.\//, ''))).toEqual([path]);
});

test('types are told by the last extension, in any case', () => {
  const names = ['Makefile', '.env', 'A.MD', 'a.mdx', '.env.example'];
  expect(names.filter(isImportableType)).toEqual(['Makefile', '.env', 'A.MD']);
});
