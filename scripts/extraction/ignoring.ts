// Keeps the env file out of git.
import { join } from 'node:path';
import { lineEndOf } from '../syntax/span.ts';
import { Disk } from '../workspace/disk.ts';
import { isGitIgnored } from '../workspace/git/gitignore.ts';
import { changeTo, readToChange, type FileChange } from '../workspace/writing/file-change.ts';
import type { EnvFile } from './env-file.ts';

/** The file itself, and the numbered one from which it is renamed, which a kill can leave behind. */
const FORMS = [
  { pattern: '', sample: '' },
  { pattern: '.[0-9]*', sample: '.1234567890' },
];

export function planIgnoring(disk: Disk, root: string, file: EnvFile): FileChange | undefined {
  const missing = FORMS.filter(({ sample }) => !isGitIgnored(disk, file.path + sample));
  if (missing.length === 0) return undefined;
  const path = join(root, '.gitignore');
  const before = readToChange(disk, path);
  const old = before?.text ?? '';
  const lineEnd = lineEndOf(old);
  const lines = missing
    .map(({ pattern }) => `/${file.name}${pattern}`)
    .filter((line) => !old.split(lineEnd).includes(line));
  if (lines.length === 0) return undefined;
  const gap = old === '' || old.endsWith('\n') ? '' : lineEnd;
  return changeTo(path, before, old + gap + lines.join(lineEnd) + lineEnd);
}

/** Throws unless the rules on the disk now cover the file. */
export function confirmIgnored(boundary: string | undefined, { path }: EnvFile): void {
  const disk = new Disk(boundary);
  if (!FORMS.every(({ sample }) => isGitIgnored(disk, path + sample)))
    throw new Error('a "!" line in a .gitignore takes it back in');
}
