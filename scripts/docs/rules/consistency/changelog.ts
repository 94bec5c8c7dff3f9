import { basename } from 'node:path';
import type { SourceFile } from '../../../workspace/disk.ts';

/** Tools write it, release by release, and nobody restyles old entries. */
export function isChangelog({ path }: SourceFile): boolean {
  return /^(changelog|changes|history|news|release.?notes)\b/i.test(basename(path));
}
