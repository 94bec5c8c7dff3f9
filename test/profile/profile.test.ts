import { readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import type { Case } from '../../scripts/dev/cases.ts';
import { profileOf, type Profile } from '../../scripts/profile/profile.ts';
import { ProjectFiles } from '../../scripts/workspace/project/project-files.ts';
import { inProject } from '../support/cli.ts';
import { claireInProcess } from '../support/in-process.ts';
import type { Layout } from '../support/layout.ts';

const SHOP = {
  'package.json':
    '{ "main": "dist/index.js", "bin": "dist/cli.js", "scripts": { "test": "node --test" } }',
  '.gitignore': 'dist\n',
  'dist/index.js': '',
  'src/index.ts': `export * from './tax.js';\nimport express from 'express';`,
  'src/cli.ts': `import './index.js';\nimport './tax.js';\nimport type { Vat } from './tax.js';`,
  'src/tax.ts': '',
  'test/tax.test.ts': `import '../src/cli.js';\nimport 'react';`,
  'test/fixtures/a.py': 'import django',
  'playground/package.json': '{}',
  'playground/index.js': `import 'vue';`,
  'examples/site/vite.config.js': `import 'vite';`,
};

const profile = (files: Case['files']) =>
  inProject(files, ({ root }) => profileOf(new ProjectFiles(root)));

async function report(layout: Layout, ...flags: string[]) {
  const { stdout } = await claireInProcess(layout, 'profile', '--format', 'json', ...flags);
  return JSON.parse(stdout) as Profile & { cached: boolean };
}

test('the text leaves out what only tests, fixtures and examples use', () =>
  inProject(SHOP, async (layout) => {
    expect((await claireInProcess(layout, 'profile')).stdout).toMatchInlineSnapshot(`
      "10 files in this folder.
      Languages (files): TypeScript 4, JavaScript 1
      Frameworks: Express
      Commands (npm):
        install: npm install
        test: npm test
      Entry points:
        program: src/cli.ts
        library: src/index.ts
      Key folders (files):
        examples/ 1 other
        playground/ 2 example
        src/ 3 source
        test/ 2 test
      Most imported modules (importing files):
        src/: tax.ts 2, index.ts 1
      Most imported packages: express 1
      "
    `);
  }));

test.each<[Record<string, string>, string[]]>([
  [{ 'package.json': '{}', 'src/main.tsx': '' }, ['program src/main.tsx']],
  [
    { 'package.json': '{ "main": "a.js", "scripts": { "start": "node a.js" } }', 'a.js': '' },
    ['program a.js'],
  ],
  [{ 'package.json': '{ "main": "a.js" }', 'a.js': '', 'server.js': '' }, ['library a.js']],
  [
    {
      'pyproject.toml': '[project]\nname = "my-shop"\nscripts = { shop = "my_shop.cli:run" }',
      'my_shop/__init__.py': '',
      'my_shop/cli.py': '',
    },
    ['program my_shop/cli.py', 'library my_shop/__init__.py'],
  ],
  [
    {
      'cmd/a/run.go': 'func main() {}',
      'b/main.go': 'func mainly() {}',
      'examples/c.go': 'func main() {}',
    },
    ['program cmd/a/run.go'],
  ],
  [{ 'src/lib.rs': '', 'src/bin/a.rs': '' }, ['program src/bin/a.rs', 'library src/lib.rs']],
  [
    { 'shop.gemspec': '', 'lib/shop.rb': '', 'exe/shop': '' },
    ['program exe/shop', 'library lib/shop.rb'],
  ],
  [
    { 'src/main/java/App.java': '  public static void main(String[] a) {}' },
    ['program src/main/java/App.java'],
  ],
  [{ 'package.json': '{ broken', 'pyproject.toml': '[' }, []],
])('entry points of %j', async (files, expected) => {
  const { entryPoints } = await profile(files);
  expect(entryPoints.map(({ kind, path }) => `${kind} ${path}`)).toEqual(expected);
});

test('a Go package is one module', async () => {
  const { modules } = await profile({
    'go.mod': 'module shop',
    'a.go': 'import "shop/db"',
    'db/a.go': '',
    'db/b.go': '',
  });
  expect(modules).toEqual([{ name: 'db/', files: 1 }]);
});

test('only the 50 most imported modules are listed', async () => {
  const names = Array.from({ length: 60 }, (_, index) => `m${index}`);
  const { modules } = await profile({
    ...Object.fromEntries(names.map((name) => [`${name}.py`, 'import m59'])),
    'all.py': `import ${names.join(', ')}`,
  });
  expect(modules).toHaveLength(50);
  expect(modules[0]).toEqual({ name: 'm59.py', files: 60 });
});

test.each(['missing', 'package.json'])('%s is refused', (path) =>
  inProject(SHOP, async (layout) => {
    const { status, stderr } = await claireInProcess(layout, 'profile', path);
    expect([status, stderr]).toEqual([2, expect.stringContaining('is not a folder')]);
  }),
);

describe('the cache', () => {
  test.each([
    ['src/tax.ts', true],
    ['package.json', false],
    ['src/go.mod', false],
    ['tsconfig.json', false],
    ['yarn.lock', false],
  ])('after %s is written, it holds: %s', (path, cached) =>
    inProject(SHOP, async (layout) => {
      await report(layout);
      writeFileSync(join(layout.root, path), '{}');
      expect(await report(layout)).toMatchObject({ cached });
    }),
  );

  test('--refresh replaces it', () =>
    inProject(SHOP, async (layout) => {
      const { files } = await report(layout);
      writeFileSync(join(layout.root, 'src/new.ts'), '');
      expect(await report(layout, '--refresh')).toMatchObject({ cached: false, files: files + 1 });
      expect(await report(layout)).toMatchObject({ cached: true, files: files + 1 });
    }));

  test.each([
    ['cut short', (text: string) => text.slice(0, 40)],
    ['without a field', (text: string) => text.replace('"modules"', '"other"')],
  ])('one that is %s is made anew', (_, damage) =>
    inProject(SHOP, async (layout) => {
      const { modules } = await report(layout);
      const folder = join(layout.userFolder, 'claire/profiles');
      const file = join(folder, readdirSync(folder)[0] ?? '');
      writeFileSync(file, damage(readFileSync(file, 'utf8')));
      expect(await report(layout)).toMatchObject({ cached: false, modules });
    }),
  );

  test.each([
    ['the state folder cannot be written', { ...SHOP, '~/.claude/claire': 'a file' }],
    ['there is no manifest', { 'a.py': '' }],
  ])('there is none when %s', (_, files) =>
    inProject(files, async (layout) => {
      await report(layout);
      expect(await report(layout)).toMatchObject({ cached: false });
    }),
  );
});
