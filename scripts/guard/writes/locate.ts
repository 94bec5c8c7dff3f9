// From a path as it was written to the places on the disk that it leads to.
import { readdirSync, readlinkSync, statSync, type Dirent } from 'node:fs';
import { basename, dirname, join, resolve } from 'node:path';
import { shellNameMatcher } from '../../syntax/invocations/glob.ts';
import { pathOf, type Argument } from '../../syntax/invocations/invocation.ts';
import { realPath } from '../../workspace/disk.ts';

const IS_WINDOWS = process.platform === 'win32';
const ANCHOR = IS_WINDOWS ? /^(?:\/[a-z](?=\/)|[a-z]:)?[/\\]/i : /^\//;
const MAX_LINKS = 40;
/** Bounds the time that one glob or folder can take. */
const MAX_ENTRIES = 20_000;
/** Searched one level deep: a `.env` or a lockfile further down is not the project's own. */
const SHALLOW = new Set(['node_modules', '.venv', 'venv', '.git']);

/** The absolute paths that an argument names. A glob names those that exist. */
export function pathsOf({ text, glob }: Argument, cwd: string | undefined): string[] {
  if (pathOf(text, cwd) === undefined) return [];
  const [anchor = ''] = ANCHOR.exec(text) ?? [];
  const separator = IS_WINDOWS && !glob ? /[/\\]/ : '/';
  let paths = [pathOf(anchor || '.', cwd) ?? anchor];
  for (const name of (glob ?? text).slice(anchor.length).split(separator)) {
    const matches = glob !== undefined && /[*?[]/.test(name) ? shellNameMatcher(name) : undefined;
    paths = paths.flatMap((folder) => step(folder, name, matches)).slice(0, MAX_ENTRIES);
  }
  return paths;
}

function step(folder: string, name: string, matches?: (name: string) => boolean): string[] {
  // The system takes `..` from where a link leads, and not from where it lies.
  if (name === '..') return [dirname(realPath(folder) ?? folder)];
  if (!matches) return [join(folder, name)];
  return entriesOf(folder)
    .filter((entry) => matches(entry.name))
    .map((entry) => join(folder, entry.name));
}

/** The same entry, with the links in its folders resolved. It need not exist. */
export function entryPath(path: string, budget = { links: MAX_LINKS }): string {
  const folder = dirname(path);
  if (folder === path) return path;
  return join(realPath(folder) ?? linkChain(folder, budget).at(-1) ?? folder, basename(path));
}

/** The entry, then each that its links lead to. A write ends up in the last, even if it is missing. */
export function linkChain(path: string, budget = { links: MAX_LINKS }): string[] {
  const entry = entryPath(path, budget);
  const target = linkTargetOf(entry);
  // The real path also has the letter case that the disk knows.
  if (target === undefined || budget.links-- <= 0) return [entry, realPath(entry) ?? entry];
  return [entry, ...linkChain(resolve(dirname(entry), target), budget)];
}

function linkTargetOf(path: string): string | undefined {
  try {
    return readlinkSync(path);
  } catch {
    return undefined;
  }
}

export function isFolder(path: string): boolean {
  try {
    return statSync(path).isDirectory();
  } catch {
    return false;
  }
}

/** Nearest first. Links are listed and not followed. */
export function* entriesUnder(top: string): Generator<string> {
  const folders = [top];
  let left = MAX_ENTRIES;
  for (const folder of folders) {
    for (const entry of entriesOf(folder)) {
      if (left-- === 0) return;
      const path = join(folder, entry.name);
      yield path;
      if (entry.isDirectory() && !SHALLOW.has(basename(folder))) folders.push(path);
    }
  }
}

function entriesOf(folder: string): Dirent[] {
  try {
    return readdirSync(folder, { withFileTypes: true });
  } catch {
    return [];
  }
}
