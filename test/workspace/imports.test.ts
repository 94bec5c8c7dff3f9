import { join } from 'node:path';
import { expect, test } from 'vitest';
import { importReader } from '../../scripts/workspace/imports/imports.ts';
import { portablePath } from '../../scripts/workspace/paths.ts';
import { ProjectFiles } from '../../scripts/workspace/project/project-files.ts';
import { inProject } from '../support/cli.ts';

interface Row {
  title: string;
  /** The first is the importer. */
  files: Record<string, string>;
  /** Empty files that it imports, and that it does not. */
  hits: string[];
  misses?: string[];
  packages?: string[];
}

const ROWS: Row[] = [
  {
    title: 'JavaScript: each form of import',
    files: {
      'src/a.ts': `import b, {\n  c, // it's used\n} from './b.js';\nimport type { T } from './types';\nexport * from './deep';\nimport './a.css?inline';\nconst d = require('../d');\nimport('@scope/kit/sub');\nimport fs from 'fs';\nimport x from './gone';\n// import y from './old';\nimport z from 'zod';`,
    },
    hits: ['src/b.ts', 'src/types.d.ts', 'src/deep/index.tsx', 'src/a.css', 'd.cjs'],
    misses: ['src/old.ts', 'src/zod.ts'],
    packages: ['@scope/kit', 'zod'],
  },
  {
    title: 'TypeScript: paths, through configs that extend each other',
    files: {
      'app/a.ts': `import '@ui/button';\nimport '@ui/icons/x';\nimport 'shared/y';`,
      'app/tsconfig.json': '{ "extends": "../tsconfig.base" }',
      'tsconfig.base.json': `{ // shared\n"extends": "./app/tsconfig.json", "compilerOptions": { "baseUrl": "libs", "paths": { "@ui/*": ["ui/*"], "@ui/icons/*": ["icons/*"] } } }`,
    },
    hits: ['libs/ui/button.ts', 'libs/icons/x.ts', 'libs/shared/y.ts'],
    misses: ['libs/ui/icons/x.ts'],
  },
  {
    title: 'workspace packages lead to their sources, and a fixture is none',
    files: {
      'web/a.ts': `import '@shop/core';\nimport '@shop/core/tax';\nimport '#db';\nimport 'react';`,
      'web/package.json': '{ "imports": { "#db": "./db/client.js" } }',
      'core/package.json': `{ "name": "@shop/core", "exports": { ".": { "import": "./dist/core.js" }, "./*": "./dist/parts/*.js" } }`,
      'test/fixtures/react/package.json': '{ "name": "react" }',
    },
    hits: ['core/src/core.ts', 'core/src/parts/tax.ts', 'web/db/client.ts'],
    misses: ['test/fixtures/react/index.js'],
    packages: ['react'],
  },
  {
    title: 'Python',
    files: {
      'src/shop/web/a.py': `import os, yaml as y\nfrom . import b\nfrom ..db import (\n  Row,  # tax\n)\nfrom shop import cart\nfrom redis.client import Redis\n"""\nimport example\n"""`,
      'pyproject.toml': '',
    },
    hits: ['src/shop/web/b.py', 'src/shop/db/__init__.py', 'src/shop/cart.py'],
    misses: [
      'src/shop/__init__.py',
      'src/shop/web/__init__.py',
      'src/shop/web/yaml.py',
      'src/shop/db/tax.py',
    ],
    packages: ['redis', 'yaml'],
  },
  {
    title: 'Go',
    files: {
      'main.go': `import (\n\t"fmt"\n\tdb "example.com/shop/store"\n\t"github.com/spf13/cobra/doc"\n)\nvar hosts = []string{\n\t"example.org/a",\n}`,
      'go.mod': 'module example.com/shop',
      'package.json': '{ "name": "site" }',
    },
    hits: ['store/a.go', 'store/b.go'],
    misses: ['store/a_test.go', 'store/sql/c.go'],
    packages: ['github.com/spf13/cobra'],
  },
  {
    title: 'Rust',
    files: {
      'app/src/web/a.rs': `mod inner;\nuse crate::{db::{Row, pool::Pool}, // VAT\n tax};\nuse super::b::B as C;\npub use shop_core::Cart;\nuse std::fs;\nuse serde::Serialize;\nmod tests {\n    use super::*;\n}`,
      'app/Cargo.toml': '[package]\nname = "app"',
      'core/Cargo.toml': '[package]\nname = "shop-core"',
    },
    hits: [
      'app/src/web/a/inner.rs',
      'app/src/db/mod.rs',
      'app/src/db/pool.rs',
      'app/src/tax.rs',
      'app/src/web/b.rs',
      'core/src/lib.rs',
    ],
    misses: ['app/src/web/mod.rs', 'app/src/main.rs'],
    packages: ['serde'],
  },
  {
    title: 'Ruby',
    files: {
      'lib/shop.rb': `require 'json'\nrequire 'shop/cart'\nrequire_relative 'tax'\nrequire 'rack/utils'`,
    },
    hits: ['lib/shop/cart.rb', 'lib/tax.rb'],
    packages: ['rack'],
  },
  {
    title: 'Ruby: constants that are loaded when named',
    files: {
      'app/models/shop/order.rb': `class Shop::Order < Record\n  # Tax\n  Line.new(File.read('Cart'), Mail::Receipt::FROM)\nend`,
    },
    hits: ['app/models/record.rb', 'app/models/shop/line.rb', 'lib/mail/receipt.rb'],
    misses: ['app/models/line.rb', 'app/models/tax.rb', 'app/models/cart.rb', 'lib/mail/file.rb'],
  },
  {
    title: 'Java and Kotlin',
    files: {
      'A.java': `package shop;\nimport java.util.List;\nimport static shop.db.Row.of;\nimport shop.tax.*;\nimport org.slf4j.Logger;\nclass A { Cart c; Vat v; }`,
      'Row.java': 'package shop.db;',
      'Cart.java': 'package shop;',
      'Unused.java': 'package shop.tax;',
      'rates.kt': 'package shop.tax\nclass Vat',
    },
    hits: ['Row.java', 'Cart.java', 'rates.kt'],
    packages: ['org.slf4j'],
  },
];

test.each(ROWS)('$title', ({ files, hits, misses = [], packages = [] }) => {
  const empty = Object.fromEntries([...hits, ...misses].map((path) => [path, '']));
  return inProject({ ...empty, ...files }, ({ root }) => {
    const imports = importReader(new ProjectFiles(root))(join(root, Object.keys(files)[0] ?? ''));
    expect(imports.files.map((file) => portablePath(root, file)).sort()).toEqual(hits.toSorted());
    expect(imports.packages.sort()).toEqual(packages);
  });
});
