// Files that look like instructions and lie where Claude Code does not read them.
import { join } from 'node:path';
import { filesOf, type Setup } from '../../../workspace/discovery/setup.ts';
import type { DiskEntry } from '../../../workspace/disk.ts';
import { memoize } from '../../../workspace/memoize.ts';
import { move, type Fix } from '../../fix.ts';
import { importGraph, instructionFiles } from '../../subjects/instructions.ts';

/** All that could send Claude or a hook to a file. */
const referringFiles = memoize((setup: Setup) => {
  const { disk, componentFolder } = setup;
  const scripts = ['hooks', 'scripts']
    .flatMap((name) => disk.filesUnder(join(componentFolder, name)))
    .flatMap(({ path }) => disk.text(path) ?? []);
  return [...filesOf(setup), ...instructionFiles(setup).map(({ file }) => file), ...scripts];
});

/** The folders from which memory files load at the start of a session. */
export function memoryFolders({ kind, root, componentFolder }: Setup): string[] {
  if (kind === 'user') return [root];
  return kind === 'project' ? [root, componentFolder] : [];
}

/** Whether another file of the set-up holds `name`, and so may read it on purpose. */
export function isReferredTo(setup: Setup, name: string, path: string): boolean {
  return referringFiles(setup).some((file) => file.path !== path && file.text.includes(name));
}

/** A file with some text in it that is neither loaded nor imported, even through a link. */
export function isUnloaded(setup: Setup, { path }: DiskEntry): boolean {
  return Boolean(setup.disk.text(path)?.text.trim()) && !importGraph(setup).find(path);
}

/** An unloaded file that nothing names either. */
export function isUnused(setup: Setup, entry: DiskEntry): boolean {
  return isUnloaded(setup, entry) && !isReferredTo(setup, entry.name, entry.path);
}

export function moveIfFree({ disk }: Setup, path: string, to: string): Fix | undefined {
  return disk.kind(to) === 'missing' ? move(path, to) : undefined;
}
