import { describe, expect, it } from 'vitest';
import { pathsIn, WorkTree, type Files } from './work-tree.ts';

const value = (name: string, number = 1) => `export const ${name} = ${number};\n`;
const manifest = (name: string, dependencies = {}) =>
  JSON.stringify({ name, dependencies }, null, 2);
const prose = (topic: string) =>
  ['one', 'two', 'three', 'four'].map((n) => `${topic} line ${n}\n`).join('');

const CASES: [title: string, before: Files, after: Files, groups: string[][]][] = [
  [
    'a source goes with its test, and apart from an unrelated one and from docs',
    {
      'src/tax.ts': value('tax'),
      'src/log.ts': value('log'),
      'test/tax.test.ts': '1',
      'README.md': 'a',
    },
    {
      'src/tax.ts': value('tax', 2),
      'src/log.ts': value('log', 2),
      'test/tax.test.ts': '2',
      'README.md': 'b',
    },
    [['src/log.ts'], ['src/tax.ts', 'test/tax.test.ts'], ['README.md']],
  ],
  [
    'a new module goes with its first use',
    { 'a.py': 'print(1)\n' },
    { 'a.py': 'import z\nprint(z.n)\n', 'z.py': 'n = 1\n' },
    [['a.py', 'z.py']],
  ],
  [
    'a module comes before an importer whose edit is about something else',
    { 'a.ts': `import './z';\n${value('a')}`, 'z.ts': value('z') },
    { 'a.ts': `import './z';\n${value('a', 2)}`, 'z.ts': value('z', 2) },
    [['z.ts'], ['a.ts']],
  ],
  [
    'a changed signature goes with its callers, even without an import',
    { 'a.go': 'func sumAll() {}\n', 'b.go': 'var b = sumAll()\n', 'c.go': 'var c = 1\n' },
    { 'a.go': 'func sumAll(n int) {}\n', 'b.go': 'var b = sumAll(1)\n', 'c.go': 'var c = 2\n' },
    [['a.go', 'b.go'], ['c.go']],
  ],
  [
    'a deleted module goes with the edit that stops importing it',
    { 'a.ts': `import './z';\n${value('a')}`, 'z.ts': value('z') },
    { 'a.ts': value('a'), 'z.ts': null },
    [['a.ts', 'z.ts']],
  ],
  [
    'an unstaged rename is whole, with its importer',
    { 'a.ts': "import './old';\n", 'old.ts': value('n') },
    { 'a.ts': "import './new';\n", 'old.ts': null, 'new.ts': value('n') },
    [['a.ts', 'old.ts>new.ts']],
  ],
  [
    'a similar file is a rename, and a different one is not',
    { 'a.md': prose('a'), 'b.md': prose('b') },
    { 'a.md': null, 'b.md': null, 'c.md': `${prose('a')}more\n`, 'd.md': prose('d') },
    [['b.md', 'd.md'], ['a.md>c.md']],
  ],
  [
    'a manifest goes with its lockfile, before its users',
    { 'package.json': manifest('p'), 'yarn.lock': '1', 'a.js': '1' },
    { 'package.json': manifest('p', { ms: '2' }), 'yarn.lock': '2', 'a.js': "import 'ms';" },
    [['package.json', 'yarn.lock'], ['a.js']],
  ],
  [
    'a dependency is removed after its last use',
    { 'package.json': manifest('p', { ms: '2' }), 'a.js': "import 'ms';" },
    { 'package.json': manifest('p'), 'a.js': '1' },
    [['a.js'], ['package.json']],
  ],
  [
    'a package comes before its dependants',
    {
      'app/package.json': manifest('app', { lib: '*' }),
      'lib/package.json': manifest('lib'),
      'app/a.js': '1',
      'lib/b.js': '1',
    },
    { 'app/a.js': '2', 'lib/b.js': '2' },
    [['lib/b.js'], ['app/a.js']],
  ],
  [
    'whitespace goes apart, unless it has a meaning',
    { 'a.js': 'f(a,b)', 'b.js': 'f("a b")', 'c.py': 'if a:\n  b\nc\n', 'd.md': 'a\r\n' },
    { 'a.js': 'f(\n  a, b\n)\n', 'b.js': 'f("ab")', 'c.py': 'if a:\n  b\n  c\n', 'd.md': 'a\n' },
    [['a.js', 'd.md'], ['b.js'], ['c.py']],
  ],
  [
    'an asset goes with the edit that names it, and build and CI go apart',
    { 'a.js': '1' },
    {
      'a.js': 'load("logo.svg")',
      'img/logo.svg': '<svg/>',
      Makefile: 'all:',
      '.github/workflows/ci.yml': 'on: push',
    },
    [['Makefile'], ['a.js', 'img/logo.svg'], ['.github/workflows/ci.yml']],
  ],
];

describe('grouping', () => {
  it.each(CASES)('%s', async (_, before, after, groups) => {
    expect(pathsIn(await new WorkTree(before).write(after).plan())).toEqual(groups);
  });

  it('gathers a sweep over many packages', async () => {
    const inEach = (name: string, text: string) =>
      Object.fromEntries(Array.from({ length: 13 }, (_, n) => [`apps/p${n}/${name}`, text]));
    const tree = new WorkTree({ ...inEach('package.json', '{}'), ...inEach('a.js', '1') });
    expect((await tree.write(inEach('a.js', '2')).plan()).groups).toHaveLength(1);
  });

  it('splits a sweep by folder', async () => {
    const names = Array.from({ length: 30 }, (_, n) => `src/${n % 2 ? 'a' : 'b'}/f${n}.js`);
    const tree = new WorkTree({}).write(Object.fromEntries(names.map((name) => [name, name])));
    expect(pathsIn(await tree.plan()).map(({ length }) => length)).toEqual([15, 15]);
  });
});

describe('the start of the subject', () => {
  const commitlint = (rules: object) => ({ '.commitlintrc.json': JSON.stringify({ rules }) });

  it.each<[subject: string, files: Files, prefix: string, format: string]>([
    ['fix(billing): round', {}, 'feat(billing): ', 'conventional'],
    ['fix: round', {}, 'feat: ', 'conventional'],
    ['billing: round', {}, 'billing: ', 'scoped'],
    ['Round the tax', {}, '', 'plain'],
    [
      'Round the tax',
      commitlint({ 'type-enum': [2, 'always', ['change']], 'scope-enum': [2, 'always', ['pay']] }),
      'change(pay): ',
      'conventional',
    ],
  ])('after "%s" with %j', async (subject, files, prefix, format) => {
    const tree = new WorkTree(files);
    for (const n of [1, 2, 3]) tree.commit({ 'src/pay/tax.ts': value('tax', n) }, subject);
    const { groups, style } = await tree.write({ 'src/pay/fee.ts': value('fee') }).plan();
    expect([groups[0]?.prefix, style.format]).toEqual([prefix, format]);
  });
});
