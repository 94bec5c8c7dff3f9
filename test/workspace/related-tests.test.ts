import { join } from 'node:path';
import { expect, it } from 'vitest';
import { portablePath } from '../../scripts/workspace/paths.ts';
import { ProjectFiles } from '../../scripts/workspace/project/project-files.ts';
import { testFinder } from '../../scripts/workspace/related-tests/related-tests.ts';
import { inProject } from '../support/cli.ts';

/** Each file's text, and for a source its tests, the best first. */
type Project = Record<string, string | [text: string, ...tests: string[]]>;

const PROJECTS: Record<string, Project> = {
  'Node, by name': {
    'src/cart.ts': ['', 'src/cart.test.ts', 'test/unit/cart.integration.spec.js'],
    'src/cart.test.ts': '',
    'test/unit/cart.integration.spec.js': '',
    'src/cartography.ts': [''],
    'src/cart.py': [''],
    'src/UserMenu/index.tsx': ['', 'src/__tests__/user-menu.tsx'],
    'src/__tests__/user-menu.tsx': '',
    'src/a/utils.ts': ['', 'test/a/utils.test.ts'],
    'src/b/utils.ts': [''],
    'test/a/utils.test.ts': '',
    'src/index.ts': [''],
    'src/c/index.test.ts': '',
    'src/c/helpers.test.ts': '',
    'src/d/helpers.ts': [''],
  },
  'Node, by import': {
    'src/tax.ts': ['', 'test/a.test.ts', 'test/b.test.ts', 'test/c.test.ts'],
    'test/a.test.ts': "import {\n  rate, // of VAT\n} from '../src/tax.js';",
    'test/b.test.ts': "const tax = require('../dist/tax');",
    'test/c.test.ts': "import tax from '@/tax';",
    'src/round.ts': ['export function half() {}', 'test/d.test.ts', 'test/e.test.ts'],
    'test/d.test.ts': "import { half } from '../src';",
    'test/e.test.ts': "import * as all from '../src/index.ts';\nall.half();",
    'src/path.ts': [''],
    'test/f.test.ts': "import path from 'path';\nimport type { A } from '../src/path';",
  },
  'a Node workspace': {
    'package.json': '{}',
    'a/package.json': '{ "name": "@acme/a" }',
    'a/src/index.ts': ['', 'a/test/index.test.ts', 'b/test/both.test.ts'],
    'a/test/index.test.ts': '',
    'b/package.json': '{}',
    'b/src/index.ts': [''],
    'b/test/both.test.ts': "import { a } from '@acme/a';",
    'b/src/queue.ts': ['', 'tests/queue.test.ts'],
    'tests/queue.test.ts': '',
    'b/src/utils.ts': [''],
    'tests/utils.test.ts': '',
    'tests/index.test.ts': '',
  },
  Python: {
    'src/shop/__init__.py': '',
    'src/shop/cart.py': ['', 'tests/test_cart.py', 'src/shop/tests.py', 'tests/test_flow.py'],
    'src/shop/tests.py': 'from . import cart',
    'tests/test_cart.py': '',
    'tests/test_flow.py': 'from shop.cart import add\nfrom shop import (\n  rate,\n)',
    'src/shop/tax.py': ['def rate(): ...', 'tests/test_flow.py'],
    'src/shop/utils.py': [''],
    'src/bank/utils.py': ['', 'tests/test_utils.py'],
    'tests/test_utils.py': 'import bank.utils as u',
  },
  'a Python workspace': {
    'a/pyproject.toml': '',
    'a/app/__init__.py': '',
    'a/app/utils.py': ['', 'a/tests/test_utils.py'],
    'a/tests/test_utils.py': 'from app.utils import x',
    'b/pyproject.toml': '',
    'b/app/__init__.py': '',
    'b/app/utils.py': [''],
  },
  Rust: {
    'Cargo.toml': '',
    'src/lib.rs': ['#[cfg(test)]\nmod tests;', 'tests/api.rs'],
    'src/cart.rs': ['#[cfg(test)]\nmod tests {}', 'src/cart.rs'],
    'src/tax/mod.rs': ['', 'tests/api.rs'],
    'src/round.rs': ['pub fn half() {}', 'tests/api.rs'],
    'src/fmt.rs': [''],
    'tests/api.rs': 'use std::fmt;\nuse shop::{half, tax};',
  },
  Go: {
    'go.mod': 'module example.com/shop',
    'cart/cart.go': ['', 'cart/cart_test.go', 'cart/add_test.go'],
    'cart/add_test.go': 'import (\n\t"example.com/shop/tax"\n)\nvar _ = tax.Rate',
    'cart/cart_test.go': '',
    'tax/rate.go': ['func Rate() {}', 'cart/add_test.go'],
    'tax/round.go': ['func Half() {}'],
    'bank/cart.go': [''],
  },
  Ruby: {
    'app/models/cart.rb': ['', 'spec/models/cart_spec.rb'],
    'app/models/line_item.rb': ['', 'spec/models/cart_spec.rb'],
    'spec/models/cart_spec.rb': 'describe Cart do\n  LineItem.new\nend',
    'app/controllers/carts_controller.rb': ['', 'spec/requests/carts_spec.rb'],
    'spec/requests/carts_spec.rb': '',
    'lib/shop/tax.rb': ['', 'test/flow_test.rb'],
    'lib/shop/round.rb': [''],
    'test/flow_test.rb': "require 'shop/tax'",
  },
  'Maven and Gradle': {
    'a/pom.xml': '',
    'a/src/main/java/com/example/Cart.java': ['', 'a/src/test/java/com/example/CartTest.java'],
    'a/src/main/java/com/example/Tax.java': [
      'package com.example;',
      'a/src/test/java/com/example/CartTest.java',
      'b/src/test/kotlin/FlowTest.kt',
    ],
    'a/src/test/java/com/example/CartTest.java': 'package com.example;\nnew Tax();',
    'b/build.gradle.kts': '',
    'b/src/main/kotlin/com/example/Cart.kt': ['package com.example'],
    'b/src/test/kotlin/FlowTest.kt': 'import com.example.Tax',
  },
};

it.each(Object.entries(PROJECTS))('finds the tests of %s', (_, layout) => {
  const entries = Object.entries(layout);
  const texts = entries.map(([name, file]) => [name, [file].flat()[0] ?? ''] as const);
  const sources = entries.filter(([, file]) => Array.isArray(file));
  return inProject(Object.fromEntries(texts), ({ project }) => {
    const testsOf = testFinder(new ProjectFiles(project));
    const found = (name: string) =>
      testsOf(join(project, name)).map((test) => portablePath(project, test));
    expect(sources.map(([name]) => [name, found(name)])).toEqual(
      sources.map(([name, file]) => [name, file.slice(1)]),
    );
  });
});
