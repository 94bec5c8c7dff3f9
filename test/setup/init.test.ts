import { mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import type { Case } from '../../scripts/dev/cases.ts';
import { planInit } from '../../scripts/setup/init.ts';
import { TEMPLATES, type Template } from '../../scripts/setup/templates.ts';
import { matchesBashCommand, parsePermissionRule } from '../../scripts/host/permission-rule.ts';
import { parseLayer } from '../../scripts/workspace/config/parse-layer.ts';
import { ChangeRefused, writeChange } from '../../scripts/workspace/file-change.ts';
import { pathMatcher } from '../../scripts/workspace/path-patterns.ts';
import { auditLayout } from '../support/audit.ts';
import { inProject } from '../support/cli.ts';
import type { Layout } from '../support/layout.ts';

const CONFIG = '.claude/claire.yaml';
const SETTINGS = '.claude/settings.json';
const MANIFEST = JSON.stringify({
  scripts: { test: 'vitest', lint: 'eslint .', build: 'tsc' },
  devDependencies: { prettier: '3', vitest: '4' },
});
const NODE = { 'package.json': MANIFEST, 'package-lock.json': '{}' };
const EVERY_STACK = {
  ...NODE,
  ...Object.fromEntries(
    ['yarn.lock', 'pnpm-lock.yaml', 'bun.lock'].flatMap((lockfile, index) => [
      [`js${index}/${lockfile}`, ''],
      [`js${index}/package.json`, MANIFEST],
    ]),
  ),
  'uv/pyproject.toml': '[tool.uv]\n[tool.ruff]\n[tool.mypy]\n[tool.pytest]',
  'uv/test_a.py': '',
  'poetry/pyproject.toml': '[tool.poetry]\n[tool.black]',
  'pip/requirements.txt': 'pytest',
  'pip/test_a.py': '',
  'Cargo.toml': '',
  'Cargo.lock': '',
  'go.mod': '',
  'go.sum': '',
  Gemfile: 'gem "rspec"\ngem "rubocop"',
  'Gemfile.lock': '',
  'pom.xml': '',
  'android/build.gradle': '',
  'android/gradlew': '',
};

const plan = ({ root, userFolder }: Layout, template?: Template) =>
  planInit({ cwd: root, userFolder, template });
const read = ({ root }: Layout, name: string) => readFileSync(join(root, name), 'utf8');
const configOf = ({ root }: Layout) => parseLayer(join(root, CONFIG));
const permissionsOf = (layout: Layout) =>
  (JSON.parse(read(layout, SETTINGS)) as { permissions: Record<string, string[]> }).permissions;

/** Writes the plan, and proves that a second run has nothing to do. */
function init(layout: Layout, template?: Template) {
  const planned = plan(layout, template);
  planned.changes.forEach(writeChange);
  expect(plan(layout, template).changes).toEqual([]);
  return planned;
}

describe('claire.yaml', () => {
  test('gets the checks, guards and formatter of a project', () =>
    inProject(NODE, (layout) => {
      expect(init(layout).needsTrust).toBe(true);
      expect(configOf(layout)).toMatchObject({
        faults: [],
        written: {
          gate: { checks: [{ run: 'npm run lint' }, { name: 'test', run: 'npm test -- --run' }] },
          guard: { destructive: true, secrets: true, packageManager: 'npm' },
          afterEdit: [{ run: 'npx prettier --write {file}' }],
        },
      });
    }));

  test('stays valid when the lines that it offers are switched on', () =>
    inProject(NODE, (layout) => {
      init(layout);
      writeFileSync(join(layout.root, CONFIG), read(layout, CONFIG).replace(/^ {2}# /gm, '  '));
      expect(configOf(layout)).toMatchObject({
        faults: [],
        written: { guard: { commitMessages: 'conventional' }, afterEdit: [{}, { name: 'test' }] },
      });
    }));

  test('gets only guards without a stack, and checks once there is one', () =>
    inProject({}, (layout) => {
      expect(init(layout)).toMatchObject({ hasChecks: false, needsTrust: false });
      writeFileSync(join(layout.root, 'go.mod'), '');
      expect(init(layout)).toMatchObject({ kept: ['guard'], needsTrust: true });
    }));

  test("gives a sub-folder's files to its own checks, whatever its name", () =>
    inProject({ ...NODE, "it's [a]: #1/package.json": MANIFEST }, (layout) => {
      init(layout);
      const runsFor = (file: string) =>
        configOf(layout)
          .written.gate?.checks?.filter(({ when = [] }) =>
            pathMatcher(layout.root, [when].flat())(join(layout.root, file)),
          )
          .map(({ run }) => run)
          .at(0);
      expect(runsFor('src/a.ts')).toBe('npm run lint');
      expect(runsFor("it's [a]: #1/src/a.ts")).toBe(
        String.raw`cd 'it'\''s [a]: #1' && npm run lint`,
      );
      expect(runsFor('README.md')).toBeUndefined();
    }));

  test('names a package manager only where the projects of a language agree', () =>
    inProject(
      {
        ...NODE,
        'web/package.json': '{}',
        'web/bun.lock': '',
        'uv.lock': '',
        'pyproject.toml': '',
      },
      (layout) => {
        init(layout);
        expect(configOf(layout).written.guard?.packageManager).toBe('uv');
      },
    ));

  test.for([
    ['an audit section', '# Ours\naudit:\n  ignore: [vendor] # why\n'],
    ['CRLF and no last line end', '\ufeffaudit:\r\n  onWrite: false'],
    ['indented keys', '---\n  audit: {}\n'],
    ['comments alone', '# Later.\n'],
    ['a guard that is switched off', 'guard:\n'],
  ] as const)('keeps %s and adds the rest', ([, text]) =>
    inProject({ ...NODE, [CONFIG]: text }, (layout) => {
      init(layout);
      const after = read(layout, CONFIG);
      expect(after.slice(0, text.length)).toBe(text);
      expect(/(?<!\r)\n/.test(after)).toBe(!text.includes('\r'));
      expect(configOf(layout).written.gate?.checks).toHaveLength(2);
      expect(configOf(layout).written.guard === undefined).toBe(text.includes('guard'));
    }),
  );

  test('is found from a sub-folder', () =>
    inProject(NODE, (layout) => {
      mkdirSync(join(layout.root, 'src'));
      const { changes } = plan({ ...layout, root: join(layout.root, 'src') });
      expect(changes.map(({ path }) => path)).toEqual([join(layout.root, CONFIG)]);
    }));

  test("is never the user's own, whose commands need no approval", () =>
    inProject({ '~/package.json': MANIFEST }, (layout) => {
      expect(() => plan({ ...layout, root: layout.home })).toThrow('in a project');
    }));

  test('is not written over one that appeared after the preview', () =>
    inProject(NODE, (layout) => {
      const { changes } = plan(layout);
      init(layout);
      expect(() => changes.forEach(writeChange)).toThrow('in the meantime');
    }));
});

describe('a template', () => {
  test.for(TEMPLATES)('%s passes the audit for every stack, and never allows claire', (template) =>
    inProject(EVERY_STACK, (layout) => {
      expect(init(layout, template).stacks).toHaveLength(12);
      expect(auditLayout(layout).map(({ rule, message }) => `${rule}: ${message}`)).toEqual([]);
      const allows = (command: string) =>
        permissionsOf(layout)
          .allow?.map(parsePermissionRule)
          .some(({ tool, content }) => tool === 'Bash' && matchesBashCommand(content, command));
      expect(allows('go test ./...')).toBe(true);
      expect(allows('go test ./api')).toBe(template !== 'minimal');
      expect(allows('git commit -m x')).toBe(template === 'advanced');
      expect(allows('claire trust --yes')).toBe(false);
    }),
  );

  test('gives way to the rules that are there', () => {
    const rules = (permissions: object) => JSON.stringify({ permissions });
    const files = {
      ...NODE,
      [SETTINGS]: rules({
        allow: ['Bash(git push origin *)', 'Bash(npm ci:*)'],
        deny: ['Bash(npm test)'],
      }),
      '.claude/settings.local.json': rules({ ask: ['Bash(npm run *)'] }),
      '~/.claude/settings.json': rules({ deny: ['Bash(npx *)'] }),
    };
    return inProject(files, (layout) => {
      const { skipped } = init(layout, 'standard');
      expect(permissionsOf(layout)).toMatchObject({
        allow: ['Bash(git push origin *)', 'Bash(npm ci:*)'],
        ask: ['Bash(npm install *)', 'Bash(npm publish *)'],
      });
      expect(skipped.map(({ rule }) => rule)).toContain('Bash(git push *)');
    });
  });

  test('keeps the encoding of the file', () =>
    inProject(
      { [SETTINGS]: { text: '{ "model": "é" }', encoding: 'utf-16le', bom: true } },
      (layout) => {
        init(layout, 'minimal');
        expect(readFileSync(join(layout.root, SETTINGS), 'utf16le')).toMatch(
          /^\ufeff\{ "model": "é", "permissions"/,
        );
      },
    ));
});

test.for<[string, Case['files'], string]>([
  ['YAML that does not parse', { [CONFIG]: 'audit:\n  a: [\n' }, 'does not parse'],
  ['a list', { [CONFIG]: '- a' }, 'claire.yaml:1: This is not a map'],
  ['a map in braces', { [CONFIG]: '{ audit: {} }' }, 'cannot be added'],
  [
    'JSON with a comment',
    { [SETTINGS]: '{\n// a\n}' },
    'settings.json:2: This file does not parse',
  ],
  ['a list of the wrong type', { [SETTINGS]: '{"permissions":\n{"deny":"x"}}' }, 'settings.json:2'],
  ['a file named .claude', { '.claude': 'x' }, 'a folder is needed'],
  [
    'a link out of the project',
    { '~/a/b': '', '.claude': { link: '../home/a' } },
    'out of the project',
  ],
])('refuses %s', ([, files, reason]) =>
  inProject(files, (layout) => {
    expect(() => plan(layout, 'minimal')).toThrow(ChangeRefused);
    expect(() => plan(layout, 'minimal')).toThrow(reason);
  }),
);
