import { chmodSync, readdirSync, readFileSync, statSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { writeAtomically } from '../../../scripts/workspace/writing/safe-write.ts';
import { inProject } from '../../support/cli.ts';
import { conversation } from '../../support/hook.ts';
import type { Layout } from '../../support/layout.ts';
import { BROKEN_SETTINGS } from '../../support/samples.ts';

const folderOf = ({ userFolder }: Layout) => join(userFolder, 'claire', 'compiled');
const cacheOf = (layout: Layout) =>
  readdirSync(folderOf(layout)).map((name) => join(folderOf(layout), name));
/** A file that is written anew is renamed into place, and so gets another inode. */
const inodesOf = (layout: Layout) => cacheOf(layout).map((path) => statSync(path).ino);

function expectWriteIsChecked(layout: Layout, sessionId: string) {
  writeAtomically(join(layout.project, '.claude/settings.json'), '{}');
  const answer = conversation(layout, sessionId).write('.claude/settings.json', BROKEN_SETTINGS);
  expect(answer.hookSpecificOutput?.additionalContext).toContain('.claude/settings.json:');
  expect(answer.systemMessage).toBeUndefined();
}

const rewrite = (change: (bytes: Buffer) => Buffer) => (path: string) =>
  writeFileSync(path, change(readFileSync(path)));

test('compiled code is kept private, and used again', () =>
  inProject({}, (layout) => {
    expectWriteIsChecked(layout, 'first');
    const inodes = inodesOf(layout);
    expect(new Set(cacheOf(layout).map((path) => statSync(path).mode & 0o777))).toEqual(
      new Set([0o600]),
    );
    expectWriteIsChecked(layout, 'second');
    expect(inodesOf(layout)).toEqual(inodes);
  }));

test.each([
  ['is damaged', rewrite((bytes) => bytes.fill(0xff, 100, 2000))],
  ['is cut short', rewrite((bytes) => bytes.subarray(0, 1001))],
  ['V8 refuses', rewrite((bytes) => bytes.fill(0))],
  ['others may write', (path: string) => chmodSync(path, 0o666)],
])('code that %s is replaced', (_, spoil) =>
  inProject({}, (layout) => {
    expectWriteIsChecked(layout, 'first');
    const before = inodesOf(layout);
    cacheOf(layout).forEach(spoil);
    expectWriteIsChecked(layout, 'second');
    expect(inodesOf(layout).filter((inode, index) => inode === before[index])).toEqual([]);
  }),
);

test('the hook works where no code can be kept', () =>
  inProject({}, (layout) => {
    writeAtomically(folderOf(layout), 'a file in the way');
    expectWriteIsChecked(layout, 'first');
  }));
