import { mkdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import type { Case } from '../../scripts/dev/cases.ts';
import { parseLayer } from '../../scripts/workspace/config/parse-layer.ts';
import { pathMatcher } from '../../scripts/workspace/path-patterns.ts';
import { ChangeRefused, writeChange } from '../../scripts/workspace/writing/file-change.ts';
import { inProject } from '../support/cli.ts';
import type { Layout } from '../support/layout.ts';
import { CONFIG, SETTINGS, MANIFEST, NODE, plan, read, init } from './initialised.ts';

const configOf = ({ root }: Layout) => parseLayer(join(root, CONFIG));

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
