import { basename } from 'node:path';
import { matchesWildcards } from '../../host/permission-rule.ts';
import { stringsOf, type DataNode } from '../../syntax/tree.ts';
import type { Folder } from './folder.ts';

/** The folders that a manifest's globs name and that hold a `manifest`. A `!` leaves some out. */
export function workspacesOf(top: Folder, globs: readonly string[], manifest: string): Folder[] {
  const expand = (glob: string): Folder[] => descend(top, glob.split('/').filter(Boolean));
  const excluded = globs.filter(isExclusion).flatMap((glob) => expand(glob.slice(1)));
  const members = new Map(
    globs
      .filter((glob) => !isExclusion(glob))
      .flatMap(expand)
      .map((folder) => [folder.path, folder]),
  );
  for (const { path } of [top, ...excluded]) members.delete(path);
  return [...members.values()].filter((folder) => folder.has(manifest));
}

/** Cargo and uv list exclusions apart from the members. */
export function globsOf(members: DataNode | undefined, exclusions?: DataNode): string[] {
  return [
    ...stringsOf(members).map(({ value }) => value),
    ...stringsOf(exclusions).map(({ value }) => `!${value}`),
  ];
}

function isExclusion(glob: string): boolean {
  return glob.startsWith('!');
}

function descend(folder: Folder, segments: readonly string[]): Folder[] {
  const [segment, ...rest] = segments;
  if (segment === undefined) return [folder];
  if (!segment.includes('*')) return descend(folder.at(segment), rest);
  if (segment === '**') {
    if (rest[0] === '**') return descend(folder, rest);
    const deeper = folder.subfolders().flatMap((inner) => descend(inner, segments));
    return [...descend(folder, rest), ...deeper];
  }
  return folder
    .subfolders()
    .filter(({ path }) => matchesWildcards(segment, basename(path)))
    .flatMap((inner) => descend(inner, rest));
}
