// Finds the files under a root: from git where it can speak, by a bounded walk where not.
import { existsSync } from 'node:fs';
import { join, sep } from 'node:path';
import { Disk } from '../../../workspace/disk.ts';
import { contentOfBlob } from '../../../workspace/git/content.ts';
import { enterFolder, isIgnoredBy, type IgnoreRules } from '../../../workspace/git/gitignore.ts';
import { SUBMODULE_MODE } from '../../../workspace/git/modes.ts';
import { askGit, isIgnoredWhole } from './ask-git.ts';
import type { Scope } from './scope.ts';

export interface ListedFile {
  path: string;
  /** What git's index holds for it. */
  indexed?: string;
  /** Git vouches that the file holds the same. */
  isClean?: boolean;
}

interface Search {
  scope: Scope;
  /** The root may be a home folder, so what is walked and what is nested have a bound. */
  entriesLeft: number;
}

const MAX_ENTRIES = 50_000;
/** Starting git takes about as long as walking this many entries. */
const REPOSITORY_COST = 500;

// Unlike `git status`, this tells what the clean files hold, and runs nothing in a submodule.
const LIST = ['ls-files', '-z', '-v', '--stage', '--modified', '--others', '--exclude-standard'];
const INDEX_ENTRY = /^(.) (\d+) (\w+) \d\t(.*)$/s;

export function listFiles(scope: Scope): ListedFile[] {
  return listFolder({ scope, entriesLeft: MAX_ENTRIES }, scope.root);
}

function listFolder(search: Search, folder: string): ListedFile[] {
  if (search.entriesLeft < 0) return [];
  search.entriesLeft -= REPOSITORY_COST;
  const lines = isIgnoredWhole(folder) ? undefined : askGit(folder, LIST);
  return lines ? listedByGit(search, folder, lines) : walk(search, folder);
}

function listedByGit(search: Search, folder: string, lines: string[]): ListedFile[] {
  const { scope } = search;
  const files = new Map<string, ListedFile>();
  const nested = new Set<string>();
  // `join` would normalise each of a repository's paths anew.
  const prefix = join(folder, sep);
  for (const line of lines) {
    const [, tag, mode, blob, name = line.slice('? '.length)] = INDEX_ENTRY.exec(line) ?? [];
    const path = prefix + name.replace(/\/$/, '').replaceAll('/', sep);
    if (mode === SUBMODULE_MODE || name.endsWith('/')) nested.add(path);
    // A file that differs from the index comes a second time, with another tag.
    else if (scope.hasFile(path))
      files.set(path, { path, indexed: blob && contentOfBlob(blob), isClean: tag === 'H' });
  }
  const repositories = [...nested].filter((path) => scope.hasFolder(path) && isRepository(path));
  return [...files.values(), ...repositories.flatMap((path) => listFolder(search, path))];
}

/** Level by level, so that the bound cuts off the deepest folders. Links are not followed. */
function walk(search: Search, top: string): ListedFile[] {
  const { scope } = search;
  const disk = new Disk(top);
  const found: ListedFile[][] = [];
  const queue: { folder: string; outerRules: IgnoreRules }[] = [{ folder: top, outerRules: [] }];
  for (const { folder, outerRules } of queue) {
    if (search.entriesLeft < 0) break;
    const rules = enterFolder(disk, outerRules, folder);
    for (const { path, kind, isLink } of disk.list(folder)) {
      search.entriesLeft -= 1;
      if (kind === 'special') continue;
      if (kind !== 'folder' || isLink) {
        if (scope.hasFile(path) && !isIgnoredBy(rules, path, false)) found.push([{ path }]);
      } else if (scope.hasFolder(path) && !isIgnoredBy(rules, path, true)) {
        if (disk.entry(path, '.git')) found.push(listFolder(search, path));
        else queue.push({ folder: path, outerRules: rules });
      }
    }
  }
  return found.flat();
}

function isRepository(folder: string): boolean {
  return existsSync(join(folder, '.git'));
}
