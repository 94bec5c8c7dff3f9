// AGENTS.md is a fallback: it loads only where no CLAUDE file does.
import { basename, dirname, join } from 'node:path';
import { readFrontmatter } from '../../host/frontmatter.ts';
import { CLAUDE_FILES, isBlankMemory } from '../../host/memory.ts';
import type { Setup } from '../discovery/setup.ts';
import type { SourceFile } from '../disk.ts';
import { upFrom } from '../paths.ts';

/** The folder that a memory file speaks for. */
export function folderServedBy({ path }: SourceFile): string {
  return basename(dirname(path)) === '.claude' ? dirname(dirname(path)) : dirname(path);
}

/** The nearest CLAUDE file that keeps this memory file from loading. */
export function hiddenBy({ disk, root }: Setup, file: SourceFile): SourceFile | undefined {
  if (basename(file.path) !== 'AGENTS.md') return undefined;
  return [folderServedBy(file), ...upFrom(root, disk.boundary ?? root)]
    .flatMap((folder) => CLAUDE_FILES.map((name) => join(folder, name)))
    .flatMap((path) => disk.text(path) ?? [])
    .find((claude) => !isBlankMemory(claude.text.slice(readFrontmatter(claude).bodyStart)));
}
