// Git's ignore rules, read without git: running it would let a repository's configuration run code.
import { dirname, join } from 'node:path';
import ignore, { type Ignore } from 'ignore';
import type { Disk, DiskEntry } from '../disk.ts';
import { portablePath, upFrom } from '../paths.ts';

interface Layer {
  folder: string;
  patterns: Ignore;
}

/** The ignore files in force in one folder, the nearest first. */
export type IgnoreRules = readonly Layer[];

/** The rules in force in `folder`, from the disk's boundary down. */
export function ignoreRulesIn(disk: Disk, folder: string): IgnoreRules {
  const top = disk.boundary ?? folder;
  return upFrom(folder, top).reduceRight(
    (rules, current) => enterFolder(disk, rules, current),
    layerFrom(disk, top, join(top, '.git', 'info', 'exclude')),
  );
}

export function enterFolder(disk: Disk, rules: IgnoreRules, folder: string): IgnoreRules {
  const file = disk.entry(folder, '.gitignore');
  return file ? [...layerFrom(disk, folder, file.path), ...rules] : rules;
}

export function isIgnoredBy(rules: IgnoreRules, path: string, isFolder: boolean): boolean {
  for (const { folder, patterns } of rules) {
    const name = portablePath(folder, path) + (isFolder ? '/' : '');
    const { ignored, unignored } = patterns.test(name);
    if (ignored || unignored) return ignored;
  }
  return false;
}

/** Whether git would ignore a file at `path`, which need not exist. */
export function isGitIgnored(disk: Disk, path: string): boolean {
  if (disk.kind(path) === 'outside' || path === disk.boundary) return false;
  return isIgnoredBy(ignoreRulesIn(disk, dirname(path)), path, disk.kind(path) === 'folder');
}

/** All but the folders under `top`, less what is unwanted or ignored. No link is entered. */
export function unignoredUnder(
  disk: Disk,
  top: string,
  isWanted: (entry: DiskEntry) => boolean,
): DiskEntry[] {
  const walk = (folder: string, rules: IgnoreRules): DiskEntry[] =>
    disk.list(folder).flatMap((entry) => {
      const { path, kind, isLink } = entry;
      if (!isWanted(entry) || isIgnoredBy(rules, path, kind === 'folder')) return [];
      if (kind !== 'folder') return entry;
      return isLink ? [] : walk(path, enterFolder(disk, rules, path));
    });
  return walk(top, ignoreRulesIn(disk, top));
}

function layerFrom(disk: Disk, folder: string, file: string): IgnoreRules {
  const text = disk.text(file)?.text;
  if (text === undefined) return [];
  return [{ folder, patterns: ignore({ ignorecase: false, allowRelativePaths: true }).add(text) }];
}
