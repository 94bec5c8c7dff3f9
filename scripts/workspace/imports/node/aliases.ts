// The short names that a tsconfig.json or a package.json gives to a project's own files.
import { dirname, join, resolve } from 'node:path';
import { parseJson } from '../../../syntax/json.ts';
import { entriesOf, itemsOf, nodeAt, stringAt, stringsOf } from '../../../syntax/tree.ts';
import type { DataNode } from '../../../syntax/tree.ts';
import type { ProjectFiles } from '../../project/project-files.ts';

export interface Alias {
  /** May hold one `*`, which stands for the same text in each target. */
  pattern: string;
  /** Absolute. */
  targets: string[];
}

/** Where a specifier may lead, the most specific alias first. */
export function expand(aliases: readonly Alias[], specifier: string): string[] {
  return aliases
    .flatMap(({ pattern, targets }) => {
      const [head = '', tail] = pattern.split('*');
      if (tail === undefined) return pattern === specifier ? { head, targets } : [];
      if (!specifier.startsWith(head) || !specifier.endsWith(tail)) return [];
      const middle = specifier.slice(head.length, specifier.length - tail.length);
      return { head, targets: targets.map((target) => resolve(target.replace('*', () => middle))) };
    })
    .sort((a, b) => b.head.length - a.head.length)
    .flatMap(({ targets }) => targets);
}

/** The `paths` and `baseUrl` of a tsconfig.json, with what it extends or refers to. */
export function compilerAliases(project: ProjectFiles, config: string): Alias[] {
  const chain = [...configsFrom(project, config, new Map())].map(([path, root]) => ({
    folder: dirname(path),
    baseUrl: stringAt(root, 'compilerOptions', 'baseUrl')?.value,
    paths: entriesOf(nodeAt(root, 'compilerOptions', 'paths')),
  }));
  const [base] = chain.flatMap(({ folder, baseUrl }) => (baseUrl ? resolve(folder, baseUrl) : []));
  const named = chain.flatMap(({ folder, paths }) =>
    paths.map(({ key, value }) => ({ pattern: key, targets: pathsIn(value, base ?? folder) })),
  );
  return base === undefined ? named : [...named, { pattern: '*', targets: [join(base, '*')] }];
}

/** A manifest's `imports`, or its `exports`, whose keys are `.` and `./name`. */
export function manifestAliases(field: DataNode | undefined, folder: string): Alias[] {
  const subpaths = entriesOf(field).filter(({ key }) => /^[.#]/.test(key));
  return subpaths.length > 0
    ? subpaths.map(({ key, value }) => ({ pattern: key, targets: pathsIn(value, folder) }))
    : [{ pattern: '.', targets: pathsIn(field, folder) }];
}

/** Under every condition: `import`, `require`, `types` and the like. */
function pathsIn(node: DataNode | undefined, folder: string): string[] {
  return [
    ...stringsOf(node).map(({ value }) => resolve(folder, value)),
    ...entriesOf(node).flatMap(({ value }) => pathsIn(value, folder)),
  ];
}

type Configs = Map<string, DataNode | undefined>;

function configsFrom(project: ProjectFiles, path: string, found: Configs): Configs {
  if (found.has(path)) return found;
  const { root } = parseJson(project.textOf(path));
  found.set(path, root);
  // A reference to a folder is to another package, which has aliases of its own.
  const siblings = itemsOf(nodeAt(root, 'references'))
    .flatMap((reference) => stringAt(reference, 'path') ?? [])
    .filter(({ value }) => /^(\.\/)?[^/]+\.json$/.test(value));
  for (const { value } of [...stringsOf(nodeAt(root, 'extends')).reverse(), ...siblings]) {
    const name = value.endsWith('.json') ? value : `${value}.json`;
    configsFrom(project, resolve(dirname(path), name), found);
  }
  return found;
}
