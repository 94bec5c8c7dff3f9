import { appendFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { afterEach, describe, expect, it, vi } from 'vitest';
import type { Change } from '../../../scripts/gate/changes/change.ts';
import { unmetObligations } from '../../../scripts/gate/obligations/obligations.ts';
import { recordTestRuns } from '../../../scripts/gate/obligations/runs/test-runs.ts';
import { waive, waiversIn } from '../../../scripts/gate/obligations/waivers.ts';
import { portablePath } from '../../../scripts/workspace/paths.ts';
import { inProject } from '../../support/cli.ts';
import { commitAll } from '../../support/git.ts';

const RUST = 'fn one() {}\n#[cfg(test)]\nmod tests {}\n';
const FILES = {
  'README.md': '',
  'docs/deploy.md': '',
  'docs/guide.md': 'Call addItem.',
  'src/cart.ts': 'export function addItem() {}',
  'src/main.ts': 'run();',
  'src/shape.ts': 'export type Shape = 1;',
  'src/parser.rs': RUST,
  'test/cart.test.ts': '',
  'test/other.test.ts': '',
  'vite.config.ts': 'run();',
};

afterEach(() => vi.unstubAllEnvs());

interface Circumstances extends Partial<Change> {
  finishedChecks?: string[];
}
type Owed = (changed: string[], circumstances?: Circumstances) => string[];

function inShop(use: (owed: Owed, root: string) => void, files: Record<string, string> = FILES) {
  return inProject(files, ({ project: root, home }) => {
    vi.stubEnv('CLAIRE_HOME', home);
    const obligations = { tests: true, docs: true, exclude: ['legacy/'] };
    use((changed, { finishedChecks = [], ...facts } = {}) => {
      const usual = { status: 'modified', content: '', changedAt: 1, authored: true } as const;
      const changes = changed.map((name) => ({ ...usual, path: join(root, name), ...facts }));
      return unmetObligations({ sessionId: 'one', root, changes, obligations, finishedChecks }).map(
        ({ kind, path, related }) =>
          [kind, ...[path, ...related].map((file) => portablePath(root, file))].join(' '),
      );
    }, root);
  });
}

const CART_TESTS = 'tests src/cart.ts test/cart.test.ts';
const CART_DOCS = 'docs src/cart.ts README.md';

it.each([
  [[], [CART_TESTS, CART_DOCS]],
  [
    ['test/other.test.ts', 'docs/deploy.md'],
    [CART_TESTS, CART_DOCS],
  ],
  [['test/cart.test.ts'], [CART_DOCS]],
  [['README.md'], [CART_TESTS]],
  [['docs/guide.md'], [CART_TESTS]],
])('a source changed with %j owes %j', (others, expected) =>
  inShop((owed) => expect(owed(['src/cart.ts', ...others])).toEqual(expected)),
);

it('asks nothing of what is no source, is excluded, was deleted or was pulled', () =>
  inShop(
    (owed) => {
      expect(owed(['vite.config.ts', 'src/shape.ts', 'legacy/a.ts'])).toEqual([]);
      expect(owed(['src/cart.ts'], { status: 'deleted' })).toEqual([]);
      expect(owed(['src/cart.ts'], { authored: false })).toEqual([]);
    },
    { ...FILES, 'legacy/a.ts': 'run();' },
  ));

it('takes any doc where none is related', () =>
  inShop((owed) => expect(owed(['a.ts', 'docs/b.md'])).toEqual(['tests a.ts']), {
    'a.ts': 'run();',
    'docs/b.md': '',
  }));

it('takes a run or a check only for a file with a test, and a run only after the change', () =>
  inShop((owed, root) => {
    const changed = ['src/cart.ts', 'src/main.ts', 'README.md'];
    expect(owed(changed, { finishedChecks: ['tsc'] })).toEqual([CART_TESTS, 'tests src/main.ts']);
    expect(owed(changed, { finishedChecks: ['npm test'] })).toEqual(['tests src/main.ts']);
    recordTestRuns('one', root, { id: '1', command: 'jest', cwd: root, failed: false, output: '' });
    expect(owed(changed)).toEqual(['tests src/main.ts']);
    expect(owed(changed, { changedAt: Date.now() + 1 })).toContain(CART_TESTS);
  }));

it('tells a change to inline tests from one to the code above them, committed or not', () =>
  inShop((owed, root) => {
    const changed = ['src/parser.rs', 'README.md'];
    const unmet = ['tests src/parser.rs src/parser.rs'];
    commitAll(root);
    writeFileSync(join(root, 'src/parser.rs'), RUST.replace('one', 'two'));
    expect(owed(changed)).toEqual(unmet);
    commitAll(root);
    expect(owed(changed)).toEqual(unmet);
    expect(owed(changed, { finishedChecks: ['cargo test'] })).toEqual([]);
    writeFileSync(join(root, 'src/parser.rs'), RUST.replace('tests {}', 'tests { fn a() {} }'));
    expect(owed(changed)).toEqual([]);
  }));

describe('a waiver', () => {
  it('lifts the obligations that it names until the file changes', () =>
    inShop((owed, root) => {
      waive({ cwd: join(root, 'src'), names: ['cart.ts'], kinds: ['docs'], reason: 'Internal' });
      expect(owed(['src/cart.ts'])).toEqual([CART_TESTS]);
      expect(waiversIn(root)).toMatchObject([
        { path: join(root, 'src/cart.ts'), reason: 'Internal' },
      ]);
      expect(waiversIn(join(root, 'docs'))).toEqual([]);
      appendFileSync(join(root, 'src/cart.ts'), '\nrun();');
      expect(owed(['src/cart.ts'])).toEqual([CART_TESTS, CART_DOCS]);
      expect(waiversIn(root)).toEqual([]);
    }));

  it('is given to all of the files or to none', () =>
    inShop((_, root) => {
      const names = ['src/cart.ts', 'src/gone.ts'];
      expect(() => waive({ cwd: root, names, kinds: ['docs'], reason: 'x' })).toThrow(
        'src/gone.ts',
      );
      expect(waiversIn(root)).toEqual([]);
    }));
});
