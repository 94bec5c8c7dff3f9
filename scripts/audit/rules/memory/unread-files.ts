// Files that look like instructions and lie where Claude Code does not read them.
import { join } from 'node:path';
import { filesOf, type Setup } from '../../../workspace/discovery/setup.ts';
import type { DiskEntry } from '../../../workspace/disk.ts';
import { memoize } from '../../../workspace/memoize.ts';
import { move, type Fix } from '../../fix.ts';
import { importGraph, instructionFiles } from '../../subjects/instructions.ts';

const BUILD_FILES = ['package.json', 'Makefile', 'justfile'];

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

/** Whether a hook, a prompt, a setting or a build script names the file, and so may write it. */
export function isNamedByTooling(setup: Setup, name: string): boolean {
  const builds = BUILD_FILES.flatMap((build) => setup.disk.text(join(setup.root, build)) ?? []);
  return [...referringFiles(setup), ...builds].some(
    ({ path, text }) => text.includes(name) && !importGraph(setup).find(path),
  );
}

/** A file whose text does not reach Claude: not directly, nor by an import, a link or a copy. */
export function isUnloaded(setup: Setup, { path }: DiskEntry): boolean {
  const text = setup.disk.text(path)?.text.trim();
  return Boolean(text) && !instructionFiles(setup).some(({ file }) => file.text.trim() === text);
}

/** An unloaded file that nothing names either. */
export function isUnused(setup: Setup, entry: DiskEntry): boolean {
  return isUnloaded(setup, entry) && !isReferredTo(setup, entry.name, entry.path);
}

export function moveIfFree({ disk }: Setup, path: string, to: string): Fix | undefined {
  return disk.kind(to) === 'missing' ? move(path, to) : undefined;
}
