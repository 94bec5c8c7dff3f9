// Files that look like instructions and lie where Claude Code does not read them.
import { basename, join } from 'node:path';
import { filesOf, type Setup } from '../../../workspace/discovery/setup.ts';
import type { DiskEntry } from '../../../workspace/disk.ts';
import { move, type Fix } from '../../fix.ts';
import { memoize } from '../../memoize.ts';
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

/** A file with some text in it that nothing imports, links to or names. */
export function isUnused(setup: Setup, { path }: DiskEntry): boolean {
  const text = setup.disk.text(path)?.text.trim();
  return (
    Boolean(text) && !importGraph(setup).find(path) && !isReferredTo(setup, basename(path), path)
  );
}

export function moveIfFree({ disk }: Setup, path: string, to: string): Fix | undefined {
  return disk.kind(to) === 'missing' ? move(path, to) : undefined;
}
