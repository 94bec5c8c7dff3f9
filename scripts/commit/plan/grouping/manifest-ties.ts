// A manifest goes with its lockfile, before what uses a new dependency, and after what used an old one.
import { posix } from 'node:path';
import { groupBy } from '../../../workspace/group-by.ts';
import { foldName } from '../../../workspace/project/module-name.ts';
import { DEPENDENCY_FILES } from '../../../workspace/roles/dependency-files.ts';
import { foldersAbove } from '../changes/change.ts';
import { isCode, type Item, type Tie } from './item.ts';

const PACKAGE_NAME = /[\w@][\w@./-]*/g;

export function manifestTies(items: Item[]): { together: Tie[]; needs: Tie[] } {
  const files = items.filter(({ kind }) => kind === 'dependencies');
  const named = (pattern: RegExp): Item[] =>
    files.filter(({ path }) => pattern.test(posix.basename(path)));
  const locks = DEPENDENCY_FILES.flatMap(({ manifest, lockfile }) => {
    const lockfilesAbove = finderOf(named(lockfile));
    return named(manifest).flatMap((item) => lockfilesAbove(item).map((lock): Tie => [item, lock]));
  });

  const manifests = DEPENDENCY_FILES.flatMap(({ manifest }) => named(manifest));
  const manifestsAbove = finderOf(manifests);
  const dropped = new Map(manifests.map((manifest) => [manifest, droppedNames(manifest)]));
  const ties: { together: Tie[]; needs: Tie[] } = { together: locks, needs: [] };
  for (const item of items.filter((other) => isCode(other) || other.kind === 'build')) {
    const isNew = (name: string): boolean => !item.earlierImports.packages.includes(name);
    for (const manifest of manifestsAbove(item)) {
      // A package is made, and removed, with its code.
      const comesOrGoes = (!manifest.before && !item.before) || (!manifest.after && !item.after);
      if (comesOrGoes) ties.together.push([item, manifest]);
      if (item.imports.packages.some(isNew)) ties.needs.push([item, manifest]);
      if (item.earlierImports.packages.some((name) => dropped.get(manifest)?.has(foldName(name))))
        ties.needs.push([manifest, item]);
    }
  }
  return ties;
}

/** Gives those of `candidates` that lie in the nearest folder above an item that has any. */
function finderOf(candidates: Item[]): (item: Item) => Item[] {
  const byFolder = groupBy(candidates, ({ path }) => [posix.dirname(path)]);
  return ({ path }) =>
    ['.', ...foldersAbove(path)].map((folder) => byFolder.get(folder)).findLast(Boolean) ?? [];
}

function droppedNames({ before, after }: Item): Set<string> {
  const [earlier, later] = [before, after].map(
    (version) => new Set(version?.text?.match(PACKAGE_NAME)?.map(foldName)),
  );
  return new Set([...(earlier ?? [])].filter((name) => !later?.has(name)));
}
