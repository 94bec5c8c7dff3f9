import { expect, test } from 'vitest';
import { isLockfile } from '../../../scripts/workspace/roles/dependency-files.ts';

test.for<[string, boolean]>([
  ['package-lock.json', true],
  ['web/pnpm-lock.yaml', true],
  ['bun.lockb', true],
  ['gradle.lockfile', true],
  ['.terraform.lock.hcl', true],
  ['api/go.sum', true],
  ['go.work.sum', true],
  ['src/file-lock.ts', false],
  ['cargo.sum', false],
])('%s is a lockfile: %s', ([path, expected]) => {
  expect(isLockfile(path)).toBe(expected);
});
