import { existsSync, readFileSync, symlinkSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { git } from '../support/git.ts';
import { invented } from '../support/invented.ts';
import { lines, withChange } from './repository.ts';
import { report, text } from './scoped.ts';

test('a lockfile and bulk are left out, and a small edit of generated code is not', () => {
  const edits = {
    'yarn.lock': 'pinned\n',
    'dist/big.js': lines(500),
    'dist/small.js': 'byHand();\n',
    'gone.ts': null,
  };
  return withChange({ 'gone.ts': lines(50, 'gone') }, edits, async (layout) => {
    const shown = await text(layout, '--batch', '1');
    expect(shown).toContain('1 + byHand();');
    expect(shown.match(/\d+(?= changed lines? not shown)/g)).toEqual(['500', '10', '1']);
  });
});

const manyFiles = (count: number, size: (index: number) => number) =>
  Object.fromEntries(
    Array.from({ length: count }, (_, index) => [
      `src/part${index % 7}/file${index}.txt`,
      lines(size(index), 'marker'),
    ]),
  );

test.for<[string, Record<string, string>]>([
  ['14 files', manyFiles(14, (index) => 100 + index * 10)],
  ['120 files', manyFiles(120, (index) => 1 + (index % 2) * 30 + (index % 5))],
  ['one huge file', manyFiles(1, () => 5000)],
])('%s: every line is shown once, in even batches that fit a Bash result', ([, files]) =>
  withChange({}, files, async (layout) => {
    const { batches, reviewers } = await report(layout);
    const shown: string[] = [];
    for (const number of reviewers.flat())
      shown.push(await text(layout, '--batch', String(number)));
    const sizes = shown.map(({ length }) => length);
    expect(shown).toHaveLength(batches.length);
    expect(Math.max(...sizes, (await text(layout)).length)).toBeLessThan(30_000);
    expect(Math.min(...sizes)).toBeGreaterThan(Math.max(...sizes) / 4);
    const markers = (texts: string[]) => texts.join('').match(/marker/g)?.length;
    expect(markers(shown)).toBe(markers(Object.values(files)));
  }),
);

test('no program of the repository runs, and the index stays as it is', () =>
  withChange(
    { 'a.txt': 'a\n', '.gitattributes': '*.txt diff=own filter=own\n' },
    { 'a.txt': 'b\n' },
    async (layout) => {
      for (const key of [
        'diff.external',
        'diff.own.command',
        'diff.own.textconv',
        'filter.own.clean',
      ])
        git(layout.root, 'config', key, 'touch ran; cat');
      const index = () => readFileSync(join(layout.root, '.git/index'));
      const before = index();
      expect(await text(layout, '--batch', '1')).toContain('1 + b');
      expect(existsSync(join(layout.root, 'ran'))).toBe(false);
      expect(index()).toEqual(before);
    },
  ));

test('no credential is shown, and no link is followed', () => {
  const [old, fresh] = [`ghp_${invented(36)}`, `sk-ant-api03-${invented(93)}AA`];
  return withChange(
    { 'a.ts': `use('${old}');\n` },
    { 'a.ts': `use('${fresh}');\n` },
    async (layout) => {
      writeFileSync(join(layout.home, 'diary'), 'private words');
      symlinkSync(join(layout.home, 'diary'), join(layout.root, 'link'));
      const shown = await text(layout, '--batch', '1');
      expect(shown).toContain('link (added, link)');
      for (const hidden of [old.slice(-12), fresh.slice(-12), 'private words'])
        expect(shown).not.toContain(hidden);
    },
  );
});
