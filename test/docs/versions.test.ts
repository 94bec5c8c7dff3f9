import { describe, expect, test } from 'vitest';
import { findingsIn, type Files } from './support.ts';

const npm = (version: string, more = {}) => ({
  'package.json': JSON.stringify({ name: '@acme/sun-dial', version, ...more }),
});
const python = (version: string) => ({
  'pyproject.toml': `[project]\nname = "sun_dial"\nversion = "${version}"\n`,
});
const cargo = (version: string) => ({
  'Cargo.toml': `[package]\nname = "sun-dial"\nversion = "${version}"\n`,
});

async function placesIn(files: Files, rule: string) {
  return (await findingsIn(files, rule)).map(({ at }) => at);
}

describe('doc-version-manifests-disagree', () => {
  const plugin = { '.claude-plugin/plugin.json': '{ "name": "sun-dial",\n"version": "1.1.0" }' };
  test.for<[string, Files, string[]]>([
    ['Python behind npm', { ...npm('1.2.0'), ...python('1.1.0') }, ['pyproject.toml:3']],
    [
      'a plugin behind its crate',
      { ...cargo('1.2.0'), ...plugin },
      ['.claude-plugin/plugin.json:2'],
    ],
    [
      'setup.py',
      { ...python('1.2.0'), 'setup.py': "setup(\n  name='sun-dial',\n  version='1.0',\n)" },
      ['setup.py:3'],
    ],
    ['two spellings of a prerelease', { ...npm('1.2.0-rc.1'), ...python('1.2rc1') }, []],
    ['another package', { ...npm('1.2.0', { name: 'site' }), ...python('1.1.0') }, []],
    ['a placeholder', { ...npm('0.0.0-development'), ...python('1.1.0') }, []],
    ['private tooling', { ...npm('1.0.0', { private: true }), ...python('1.1.0') }, []],
    [
      'a computed version',
      { ...npm('1.2.0'), 'setup.py': "setup(name='sun-dial', version='1.0' + x)" },
      [],
    ],
    [
      'an inherited version',
      { ...npm('1.2.0'), 'Cargo.toml': '[package]\nname = "sun-dial"\nversion.workspace = true' },
      [],
    ],
    ['a manifest that does not parse', { ...npm('1.2.0'), 'Cargo.toml': '[package' }, []],
  ])('%s', async ([, files, places]) => {
    const found = await placesIn(
      { 'README.md': '# Sun dial', ...files },
      'doc-version-manifests-disagree',
    );
    expect(found).toEqual(places);
  });
});

describe('doc-version-readme-stale', () => {
  test.for<[string, Files, boolean]>([
    ['npm install @acme/sun-dial@1.1.0', npm('1.2.0'), true],
    ['pip install sun_dial==1.1.0', python('1.2.0'), true],
    ['sun-dial = "0.3"', cargo('0.4.1'), true],
    ['![](https://img.shields.io/badge/version-1.1.0-blue)', npm('1.2.0'), true],
    ['**Current version:** v1.1.0', npm('1.2.0'), true],
    ['npm install @acme/sun-dial@1.2.0', npm('1.2.0'), false],
    ['npm install @acme/sun-dial@1.2', npm('1.2.5'), false],
    ['npm install @acme/sun-dial@^1.1.0', npm('1.2.0'), false],
    ['sun-dial = "1.1"', cargo('1.2.0'), false],
    ['npm install other@1.1.0 @acme/sun-dial-ui@1.1.0', npm('1.2.0'), false],
    ['For a specific release: pip install sun_dial==1.1.0', python('1.2.0'), false],
    ['pip install sun_dial==1.1.0', python('1.2.0.dev0'), false],
    ['![](https://img.shields.io/badge/node-20.1.0-blue)', npm('1.2.0'), false],
  ])('%s, case %#', async ([text, files, isStale]) => {
    const found = await placesIn({ 'README.md': text, ...files }, 'doc-version-readme-stale');
    expect(found).toEqual(isStale ? ['README.md:1'] : []);
  });
});

describe('doc-version-changelog-stale', () => {
  test.for<[string[], string, string | undefined]>([
    [['[1.1.0] - 2025-01-02', '1.0.0'], '1.2.0', 'Add its entry'],
    [['v1.3.0 (2025-01-02)', '1.2.0'], '1.2.0', 'Raise that version'],
    [['1.2.0', '1.1.1'], '1.2.1', 'Add its entry'],
    [['1.2.0', '1.1.0'], '1.2.1', undefined],
    [['1.1.0', '1.2.0'], '1.2.0', undefined],
    [['Unreleased', '1.1.0'], '1.2.0', undefined],
    [['1.3.0 (unreleased)', '1.2.0'], '1.2.0', undefined],
    [['1.3.0', '1.2.0'], '1.2.0', undefined],
    [['1.1.0'], '1.2.0-beta.1', undefined],
    [['1.1.0'], '0.0.0', undefined],
    [['other@1.1.0', '2025-01-02'], '1.2.0', undefined],
  ])('%j with %s', async ([headings, version, advice]) => {
    const changelog = headings.map((heading) => `## ${heading}\n`).join('\n');
    const files = { 'CHANGELOG.md': changelog, ...npm(version) };
    const found = await findingsIn(files, 'doc-version-changelog-stale');
    expect(found.map(({ message }) => message)).toEqual(
      advice ? [expect.stringContaining(advice)] : [],
    );
  });
});
