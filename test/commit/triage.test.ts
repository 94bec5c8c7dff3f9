import { expect, test } from 'vitest';
import { triage, type FaultyFile } from '../../scripts/commit/triage/triage.ts';
import { inProject } from '../support/cli.ts';
import { git } from '../support/git.ts';

function triageOf(staged: string[], output: string) {
  const files = Object.fromEntries([...staged, 'b.ts'].map((name) => [name, 'text\n']));
  return inProject(files, ({ root }) => {
    git(root, 'add', '--', ...staged);
    return triage(output.replaceAll('{root}', root), root);
  });
}

test.each([
  ['src/a.ts:1:2: E1 bad\n./src/a.ts:3: bad', 2],
  ['src/a.ts(1,2): error TS1: bad\r\n', 1],
  ['\x1b[96msrc/a.ts\x1b[0m:\x1b[93m1\x1b[0m:2 - error', 1],
  ['{root}/src/a.ts\n  1:2  error  bad\n  3:4  error  bad\n\n{root}/b.ts\n  1:2  error  bad', 2],
  ['E1 bad\n --> src/a.ts:1:2\nE2 worse\n --> src/a.ts:1:2', 2],
  ['In src/a.ts line 3:', 1],
  ['web:lint: src/a.ts:1:2 bad', 1],
  ['a.ts:1:2: bad', 1],
  ['src/a.ts:1: error: bad\nsrc/a.ts:1: note: see\nsrc/a.ts:1: error: bad', 1],
  ['src/a.ts:1:2 - error\nFound 1 error in src/a.ts:1', 1],
  ['b.ts:1:2: bad', 0],
  ['other/src/a.ts:1:2: bad', 0],
  ['[warn] src/a.ts', 0],
  ['    at {root}/src/a.ts:1:2', 0],
])('%j lists %i violations', async (output, violations) => {
  const { mend } = await triageOf(['src/a.ts', 'src/b.ts'], output);
  expect(mend).toEqual(violations > 0 ? [{ path: 'src/a.ts', violations }] : []);
});

test.each([
  [[15], [15], []],
  [[16, 1], [1], [16]],
  [[15, 10], [10, 15], []],
  [[15, 11], [11], [15]],
  [[2, 1, 1, 1, 1, 1], [1, 1, 1, 1, 1], [2]],
])('of %j, %j are mended and %j left', async (counts, mended, left) => {
  const names = counts.map((_, index) => `my file ${index}.py`);
  const lines = names.flatMap((name, index) =>
    Array.from({ length: counts[index] ?? 0 }, (_, line) => `${name}:${line + 1}: bad`),
  );
  const { mend, leave } = await triageOf(names, lines.join('\n'));
  const sizes = (files: FaultyFile[]) => files.map(({ violations }) => violations);
  expect([sizes(mend), sizes(leave)]).toEqual([mended, left]);
});
