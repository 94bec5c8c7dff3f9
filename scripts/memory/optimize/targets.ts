// The files to advise on: those named, or else the project's memory and what it imports.
import { basename, dirname, extname, join, resolve } from 'node:path';
import { importsIn } from '../../host/imports.ts';
import { CLAUDE_FILES, MAX_MEMORY_BYTES } from '../../host/memory.ts';
import { markdownExcess } from '../../syntax/limits.ts';
import { quote } from '../../syntax/phrases.ts';
import { Disk, realPath, type SourceFile, type Unreadable } from '../../workspace/disk.ts';
import { repositoryRoot } from '../../workspace/git/repository.ts';
import { isWithin, portablePath, upFrom } from '../../workspace/paths.ts';
import { UserError } from '../../workspace/user-error.ts';
import type { Target } from './optimize.ts';

const FAULTS: Record<Unreadable['fault'], string> = {
  missing: 'does not exist',
  folder: 'is a folder',
  'dangling-link': 'is a link to nothing',
  outside: 'is a link out of the project',
  special: 'is not a regular file',
  denied: 'cannot be read',
  'too-large': 'is too large for Claude Code to load',
  binary: 'is not text',
};

export function targetsOf(names: string[], cwd: string, userFolder: string): Target[] {
  const rootOf = (path: string): string => {
    if (isWithin(userFolder, path)) return userFolder;
    return repositoryRoot(dirname(path)) ?? (isWithin(cwd, path) ? cwd : dirname(path));
  };
  const paths = names.length > 0 ? names.map((name) => resolve(cwd, name)) : usualFiles(cwd);
  const distinct = new Map(paths.toReversed().map((path) => [realPath(path) ?? path, path]));
  return [...new Set(paths)]
    .filter((path) => distinct.get(realPath(path) ?? path) === path)
    .map((path) => {
      const root = rootOf(path);
      const file = new Disk(root).read(path);
      const refuse = (fault: Unreadable['fault']): UserError =>
        new UserError(`${quote(portablePath(cwd, path))} ${FAULTS[fault]}.`);
      if ('fault' in file) throw refuse(file.fault);
      if (Buffer.byteLength(file.text) > MAX_MEMORY_BYTES) throw refuse('too-large');
      const excess = markdownExcess(file.text);
      if (excess) throw new UserError(`${quote(portablePath(cwd, path))} was not read: ${excess}.`);
      const isPersonal = root === userFolder || basename(path) === 'CLAUDE.local.md';
      return {
        file,
        root,
        mayMove: !isPersonal && !isWithin(join(root, '.claude', 'rules'), path),
      };
    });
}

function usualFiles(cwd: string): string[] {
  const root = repositoryRoot(cwd) ?? cwd;
  const disk = new Disk(root);
  const read = (path: string): SourceFile | [] => disk.text(path) ?? [];
  const nearest = upFrom(cwd, root)
    .map((folder) => [...CLAUDE_FILES, 'AGENTS.md'].map((name) => join(folder, name)).flatMap(read))
    .find((files) => files.length > 0);
  // One that is there and cannot be read is refused with its own reason.
  const usual = join(cwd, 'CLAUDE.md');
  if (!nearest && disk.kind(usual) !== 'missing') return [usual];
  if (!nearest)
    throw new UserError(
      'There is no CLAUDE.md or AGENTS.md here. Name a file, or run `claire memory init`.',
    );
  // A set visits what is added to it on the way.
  const files = new Set(nearest);
  for (const { path, text } of files) {
    if (markdownExcess(text)) continue;
    const imported = importsIn(text).map((found) => resolve(dirname(path), found.path));
    for (const file of imported.filter((target) => extname(target) === '.md').flatMap(read))
      files.add(file);
  }
  return [...files].map(({ path }) => path);
}
