// Reads one file for a set-up. A file that is absent is skipped; one that cannot be read is noted.
import { basename, dirname } from 'node:path';
import { readFrontmatter } from '../../host/frontmatter.ts';
import { parseJson } from '../../syntax/json.ts';
import { pastLimit, type SourceFile } from '../disk.ts';
import type { JsonFile, MarkdownFile, Setup } from './setup.ts';

export function loadMarkdown(setup: Setup, path: string): MarkdownFile[] {
  return loadText(setup, path)
    .map((file) => ({ file, frontmatter: readFrontmatter(file) }))
    .filter(({ frontmatter }) => isWithinLimits(setup, path, frontmatter.fault?.excess));
}

export function loadJson(setup: Setup, path: string): JsonFile[] {
  return loadText(setup, path)
    .map((file) => ({ file, ...parseJson(file.text) }))
    .filter(({ excess }) => isWithinLimits(setup, path, excess));
}

/** A file past a limit is noted as unread, so that no rule takes it for a broken one. */
export function isWithinLimits(setup: Setup, path: string, excess: string | undefined): boolean {
  if (excess) setup.unreadable.push(pastLimit(path, excess));
  return !excess;
}

/** Whether `path` is a folder spelled exactly so. A link that cannot be followed is noted. */
export function canEnter(setup: Setup, path: string): boolean {
  const kind = setup.disk.entry(dirname(path), basename(path))?.kind;
  if (kind === 'dangling-link' || kind === 'outside') setup.unreadable.push({ path, fault: kind });
  return kind === 'folder' || path === setup.root;
}

export function loadText(setup: Setup, path: string): SourceFile[] {
  if (!setup.disk.entry(dirname(path), basename(path))) return [];
  const file = setup.disk.read(path);
  if (!('fault' in file)) return [file];
  setup.unreadable.push(file);
  return [];
}
