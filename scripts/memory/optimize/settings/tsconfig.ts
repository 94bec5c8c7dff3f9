import { posix } from 'node:path';
import { nodeAt, stringsOf, type DataNode } from '../../../syntax/tree.ts';
import type { Folder } from '../../../workspace/stack/folder.ts';
import { scalarAt, settingsFrom, type Option, type Setting } from './setting.ts';

/** The first that is set decides a topic, so `strict` follows the options that it implies. */
const OPTIONS: Option[] = [
  ['strict', 'strict'],
  ['noImplicitAny', 'no-implicit-any'],
  ['strict', 'no-implicit-any'],
  ['strictNullChecks', 'null-checks'],
  ['strict', 'null-checks'],
];

/** Switching these off only leaves the matter to a linter. */
const EXTRAS: Option[] = [
  ['noUnusedLocals', 'no-unused-variables'],
  ['noUnusedLocals', 'no-unused-imports'],
  ['noUnusedParameters', 'no-unused-parameters'],
  ['verbatimModuleSyntax', 'type-imports'],
];

export function tsconfig(folder: Folder): Setting[] {
  const chain = chainOf(
    folder,
    folder.first('tsconfig.app.json', 'tsconfig.json', 'tsconfig.base.json') ?? 'tsconfig.json',
    new Set(),
  );
  const nearest = (option: Option): Setting[] =>
    chain
      .flatMap(({ file, config }) =>
        settingsFrom(file, [option], (key) => scalarAt(config, 'compilerOptions', key)),
      )
      .slice(0, 1);
  const found = [
    ...OPTIONS.flatMap(nearest),
    ...EXTRAS.flatMap(nearest).filter(({ value }) => value),
  ];
  return found.filter((setting) => found.find(({ topic }) => topic === setting.topic) === setting);
}

/** A file and all that it extends, those that win first. */
function chainOf(
  folder: Folder,
  file: string,
  seen: Set<string>,
): { file: string; config: DataNode }[] {
  const config = seen.has(file) ? undefined : folder.json(file);
  if (!config) return [];
  seen.add(file);
  const bases = stringsOf(nodeAt(config, 'extends'))
    .toReversed()
    .flatMap(({ value }) => {
      const way = posix.join(value.startsWith('.') ? posix.dirname(file) : 'node_modules', value);
      const base = folder.first(way, `${way}.json`, `${way}/tsconfig.json`);
      return base ? chainOf(folder, base, seen) : [];
    });
  return [{ file, config }, ...bases];
}
