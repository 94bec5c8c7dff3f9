import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { TEMPLATES } from '../../scripts/memory/init/templates.ts';
import { inProject } from '../support/cli.ts';
import { faults, memory, read } from './support.ts';

const scripts = {
  test: 'vitest run',
  lint: 'eslint .',
  build: 'tsc',
  format: 'prettier -w .',
  typecheck: 'tsc --noEmit',
};
const MANIFEST = JSON.stringify({ description: 'Sends invoices to customers.', scripts });
const CROWDED = Object.fromEntries<string>([
  ...['a', 'b', 'c', 'd', 'e', 'f', 'g'].flatMap((folder): [string, string][] => [
    [`${folder}/package.json`, MANIFEST],
    [`${folder}/pnpm-lock.yaml`, ''],
  ]),
  ...['ARCHITECTURE.md', 'CONTRIBUTING.md', '.env.example'].map((name): [string, string] => [
    name,
    '',
  ]),
  ...['skills', 'agents', 'hooks'].map((name): [string, string] => [
    `.claude/${name}/.gitkeep`,
    '',
  ]),
  ['.claude/settings.json', '{}'],
  ['Makefile', 'test:\n\ttrue\n'],
]);

test.each(TEMPLATES)('%s fits a crowded project into 50 lines that pass the audit', (template) =>
  inProject(CROWDED, async (layout) => {
    await memory(layout, 'init', '--template', template, '--yes');
    const text = read(layout, template === 'agents-md' ? 'AGENTS.md' : 'CLAUDE.md');
    expect(text).toContain('- Node.js in `a/`: install `pnpm install --frozen-lockfile`');
    expect(text.split('\n').length).toBeLessThanOrEqual(50);
    expect(faults(layout)).toEqual([]);
  }),
);

test.each<[string, Record<string, string>, string]>([
  ['the manifest', { 'package.json': MANIFEST }, 'Sends invoices to customers.'],
  [
    'past badges',
    { 'README.md': '# A\n\n[![b](c)](d)\n\nA **small** [queue](e)\nof jobs.' },
    'A small queue of jobs.',
  ],
  [
    'without an import',
    { 'README.md': 'Plugins for @acme/cli.md users.' },
    'Plugins for `@acme/cli.md` users.',
  ],
  [
    'not another section',
    { 'README.md': '# A\n## Install\nDownload the latest release.' },
    '<!-- What is this project for? -->',
  ],
  [
    'under a lesser title',
    { 'README.md': '## Till\n\nSends invoices to customers.' },
    'Sends invoices to customers.',
  ],
  [
    'under an HTML title',
    {
      'README.md':
        '<h1 align="center">Till</h1>\n<p align="center">\n  <b>Sends invoices to customers.</b>\n</p>',
    },
    'Sends invoices to customers.',
  ],
  [
    'not a first section',
    { 'README.md': '## Installation\nDownload the latest release.' },
    '<!-- What is this project for? -->',
  ],
  [
    'not a section under an HTML title',
    { 'README.md': '<h1>Till</h1>\n\n## Tests\nThey need a running database.' },
    '<!-- What is this project for? -->',
  ],
  [
    'not boilerplate',
    { 'pyproject.toml': '[project]\ndescription = "Add your description here"' },
    '<!-- What is this project for? -->',
  ],
])('the purpose: %s', (_, files, purpose) =>
  inProject(files, async (layout) => {
    await memory(layout, 'init', '--yes');
    expect(read(layout, 'CLAUDE.md').split('\n')[2]).toBe(purpose);
  }),
);

test('a preview writes nothing', () =>
  inProject({ 'package.json': MANIFEST }, async (layout) => {
    expect((await memory(layout, 'init')).stdout).toContain('+- Test: `npm test`');
    expect(existsSync(join(layout.project, 'CLAUDE.md'))).toBe(false);
  }));

test.each(['CLAUDE.md', '.claude/CLAUDE.md'])('%s is left as it is', (name) =>
  inProject({ [name]: 'Mine.' }, async (layout) => {
    expect((await memory(layout, 'init', '--yes')).status).toBe(1);
    expect(read(layout, name)).toBe('Mine.');
  }),
);

test('every AGENTS.md still loads', () =>
  inProject({ 'AGENTS.md': 'Use tabs.', 'api/AGENTS.md': 'Use cents.' }, async (layout) => {
    await memory(layout, 'init', '--yes');
    expect(['CLAUDE.md', 'api/CLAUDE.md', 'AGENTS.md'].map((name) => read(layout, name))).toEqual([
      '@AGENTS.md\n',
      '@AGENTS.md\n',
      'Use tabs.',
    ]);
    expect(faults(layout)).toEqual([]);
  }));
