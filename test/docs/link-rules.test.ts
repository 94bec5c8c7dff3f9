import { expect, test } from 'vitest';
import linkRules from '../../scripts/docs/rules/links/index.ts';
import { findingsIn, fixed, type Files } from './support.ts';

const RULES = linkRules.map(({ id }) => id);
const PROJECT = {
  'docs/setup.md': '# Set-up & run\n\n## Options\n\n## Options\n\n<a name="old"></a>\n',
  'docs/two words.md': '# Two\n',
  'src/main.js': 'one\ntwo\n',
  'img/logo.png': 'image',
};
const readme = (text: string, others: Files = {}) => ({ 'README.md': text, ...others });
const onSite = (text: string, others: Files = {}) => ({
  'mkdocs.yml': 'site_name: Site\n',
  'docs/index.md': text,
  ...others,
});

test.each<[string, Files]>([
  ['files and folders', readme('[a](docs/setup.md) [b](./src/) ![c](/img/logo.png?raw=true)')],
  [
    'encoded names',
    readme('[a](docs/two%20words.md) [b](<docs/two words.md>) [c](#caf%C3%A9)\n# Café'),
  ],
  ['anchors', readme('[a](docs/setup.md#options-1) [b](docs/setup.md#old) [c](#top) [d](#)')],
  ['an HTML heading', readme('<h2 align="center">Get <b>it</b></h2>\n\n[a](#get-it)')],
  ['what a plan drafts', { 'docs/plans/queue.md': '[a](guides/queue.md)' }],
  ['lines', readme('[a](src/main.js#L1-L2)')],
  ["GitHub's pages", readme('[a](../../issues) [b](../../releases/latest)')],
  [
    'placeholders',
    readme('[a](url) [b](path/to/file.md) [c]({{base}}/a.md) [d](docs/your-page.md)'),
  ],
  ['ignored and built files', readme('[a](site/a.md) [b](dist/a.js)', { '.gitignore': 'site/\n' })],
  ['a submodule', readme('[a](lib/core/a.md)', { '.gitmodules': '\tpath = lib/core\n' })],
  ['a link out of the repository', readme('[a](out/a.md#b)', { out: { link: '..' } })],
  ['a path too long to be one', readme(`[a]: ${'a/'.repeat(20_000)}a.md`)],
  ['a template', { '.github/pull_request_template.md': '[a](CONTRIBUTING.md)' }],
  ['a prompt', { 'skills/a/SKILL.md': '[a](src/main.js), as in [Title](notes/topic.md)' }],
  ['routes', onSite('[a](/guide/) [b](setup) [c](setup.html) [d](../built/) ![e](/logo.svg)')],
  ["a generator's slugs", onSite('[a](setup.md#set-up-run) [b](setup.md#options_1)')],
  ['generated headings', onSite('[a](api.md#pkg.run)', { 'docs/api.md': '::: pkg.main\n' })],
  ['a MyST label', onSite('[a](#modes)', { 'docs/modes.md': '(modes)=\n# Ways\n' })],
  [
    'intersphinx',
    { 'docs/conf.py': 'intersphinx_mapping = {}', 'docs/a.rst': ':doc:`library/re`' },
  ],
  ['dashes joined elsewhere', { 'docs/a.md': '[a](setup.md#set-up-run)' }],
  ['a gap in a translation', onSite('', { 'docs/fr/index.md': '[a](setup.md)' })],
  ['brackets', readme('rows[0][1], [1][2], [Needs work][UI], [a][B]\n\n[b]: docs/setup.md')],
  [
    'Sphinx',
    { 'docs/a/b.rst': ':doc:`/setup` :doc:`other:page`\n\n.. toctree::\n\n  self\n  c/*' },
  ],
])('passes %s', async (_, files) => {
  expect(await findingsIn({ ...PROJECT, ...files }, ...RULES)).toEqual([]);
});

test.each<[string, Files, string]>([
  ['doc-link-broken', readme('[a](docs/gone.md)'), 'there is no "docs/gone.md"'],
  ['doc-link-broken', readme('<img src="img/gone.png">'), 'This image leads nowhere'],
  ['doc-link-broken', readme('[a](100%.md)'), 'there is no "100%.md"'],
  ['doc-link-unresolved', { 'templates.md': '[a](gone.md)' }, 'leads nowhere'],
  ['doc-link-unresolved', { 'notes.md': '[a](gone.md)' }, 'Correct it or remove it.'],
  ['doc-link-unresolved', { 'CHANGELOG.md': '[a](setup.md)' }, '"docs/setup.md"?'],
  ['doc-link-unresolved', onSite('[a](gone.md)'), 'there is no "docs/gone.md"'],
  ['doc-link-unresolved', { 'docs/a.rst': '.. toctree::\n\n  setpu\n' }, 'Did you mean "setup"?'],
  ['doc-link-unresolved', { 'docs/a.rst': '.. include:: gone.txt\n' }, 'This include'],
  ['doc-anchor-missing', readme('[a](#gone)'), 'This page has no anchor "#gone"'],
  ['doc-anchor-missing', onSite('[a](setup.md#gone)'), '"docs/setup.md" has no anchor'],
  ['doc-line-anchor', readme('[a](src/main.js#L2-L3)'), 'has 2 lines'],
  ['doc-reference-undefined', readme('See [the guide][guide].'), 'does not define "guide"'],
])('%s: %j', async (rule, files, message) => {
  const findings = await findingsIn({ ...PROJECT, ...files }, ...RULES);
  expect(findings.map((finding) => finding.rule)).toEqual([rule]);
  expect(findings[0]?.message).toContain(message);
});

test.each([
  ['[a](./Docs/Setup.md#options)', './docs/setup.md#options', true],
  ['[a](docs/Two%20Words.md)', 'docs/two%20words.md', true],
  ['[a](docs/setup.md#Options)', 'docs/setup.md#options', true],
  ['[a](docs/setup.md#option)', 'docs/setup.md#options', false],
  ['[a](guide/setup.md#old)', 'docs/setup.md#old', false],
  ['[a](img/logo.svg)', 'img/logo.png', false],
  ['[a](www.example.org/a)', 'https://www.example.org/a', false],
])('mends %s', async (text, target, safe) => {
  const files = { ...PROJECT, 'README.md': text };
  expect((await findingsIn(files, ...RULES)).map(({ fix }) => fix?.safe)).toEqual([safe]);
  expect((await fixed(files, ...RULES))['README.md']).toBe(`[a](${target})`);
});
