import { join } from 'node:path';
import { expect, it } from 'vitest';
import { portablePath } from '../../../scripts/workspace/paths.ts';
import { ProjectFiles } from '../../../scripts/workspace/project/project-files.ts';
import { RelatedDocs } from '../../../scripts/workspace/project/related-docs.ts';
import { inProject } from '../../support/cli.ts';

const FILES = {
  'README.md': '',
  'CHANGELOG.md': '',
  'docs/cart.md': '',
  'docs/design.md': 'See [it](../api/src/cart.ts), and shop.utils.',
  'docs/prose.md': 'Put it in the cart. Each package has an index.ts.',
  'docs/billing/index.md': '',
  'api/package.json': '{}',
  'api/README.md': '',
  'web/package.json': '{}',
  'web/README.md': 'Has a cart.ts of its own.',
  'web/CHANGELOG.md': '',
};

it.each([
  ['api/src/cart.ts', ['docs/cart.md', 'docs/design.md', 'api/README.md', 'CHANGELOG.md']],
  ['api/src/index.ts', ['api/README.md', 'CHANGELOG.md']],
  [
    'web/billing/tax.ts',
    ['docs/billing/index.md', 'web/README.md', 'web/CHANGELOG.md', 'CHANGELOG.md'],
  ],
  ['shop/utils.py', ['docs/design.md', 'README.md', 'CHANGELOG.md']],
])('finds the docs of %s', (source, expected) =>
  inProject(FILES, ({ project }) => {
    const docs = new RelatedDocs(new ProjectFiles(project)).of(join(project, source));
    expect(docs.map((doc) => portablePath(project, doc))).toEqual(expected);
  }),
);
