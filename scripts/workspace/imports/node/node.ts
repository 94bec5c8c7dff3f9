import { isBuiltin } from 'node:module';
import { dirname, join, resolve } from 'node:path';
import { nodeImports } from '../../../syntax/import-statements.ts';
import { parseJson } from '../../../syntax/json.ts';
import { nodeAt, stringAt, type DataNode } from '../../../syntax/tree.ts';
import { cached } from '../../cached.ts';
import type { Resolver, Target } from '../resolver.ts';
import { compilerAliases, expand, manifestAliases, type Alias } from './aliases.ts';
import { sourceFileAt } from './source-file.ts';

const PACKAGE_NAME = /^(@[\w.-]+\/)?\w[\w.-]*(?=\/|$)/;
/** A bundler's aliases are set in code, which is not run. By custom they lead to these folders. */
const CUSTOMARY = Object.entries({
  '@/*': 'src/*',
  '~/*': 'src/*',
  '$lib/*': 'src/lib/*',
  '@site/*': '*',
});

export const node: Resolver = (sources) => {
  const { project, files, packagesWith } = sources;
  const manifests = new Map<string, DataNode | undefined>();
  const manifestIn = (folder: string): DataNode | undefined =>
    cached(manifests, folder, () => parseJson(project.textOf(join(folder, 'package.json'))).root);
  // Of two packages with one name, the outer is the one that others mean.
  const workspaces = new Map(
    packagesWith(/^package\.json$/)
      .sort((a, b) => b.length - a.length)
      .map((folder) => [stringAt(manifestIn(folder), 'name')?.value, folder]),
  );

  const aliasesByFolder = new Map<string, Alias[]>();
  const aliasesIn = (folder: string): Alias[] =>
    cached(aliasesByFolder, folder, () => {
      const configs = ['tsconfig.json', 'jsconfig.json'].map((name) => join(folder, name));
      const config = configs.find((path) => files.has(path));
      const own = config === undefined ? [] : compilerAliases(project, config);
      if (files.has(join(folder, 'package.json'))) {
        own.push(
          ...manifestAliases(nodeAt(manifestIn(folder), 'imports'), folder),
          ...CUSTOMARY.map(([pattern, way]) => ({ pattern, targets: [join(folder, way)] })),
        );
      }
      const isTop = folder === project.root || folder === dirname(folder);
      const outer = isTop ? [] : aliasesIn(dirname(folder));
      return own.length === 0 ? outer : [...own, ...outer];
    });

  const exportedBy = (home: string, subpath: string): string[] => [
    ...['exports', 'module', 'main'].flatMap((field) =>
      expand(manifestAliases(nodeAt(manifestIn(home), field), home), `.${subpath}`),
    ),
    ...['src', '.'].map((folder) => join(home, folder, subpath)),
  ];

  const fileAmong = (paths: string[]): Target[] | undefined => {
    for (const path of paths) {
      const file = sourceFileAt(sources, path);
      if (file !== undefined) return [{ file }];
    }
    return undefined;
  };

  const resolveBare = (specifier: string, aliases: Alias[]): Target[] => {
    const aliased = fileAmong(expand(aliases, specifier));
    const name = PACKAGE_NAME.exec(specifier)?.[0];
    if (aliased || name === undefined) return aliased ?? [];
    const home = workspaces.get(name);
    if (home === undefined) return [{ package: name }];
    return fileAmong(exportedBy(home, specifier.slice(name.length))) ?? [];
  };

  const answers = new Map<Alias[], Map<string, Target[]>>();
  return (path, text) => {
    const folder = dirname(path);
    const aliases = aliasesIn(folder);
    const known = cached(answers, aliases, () => new Map<string, Target[]>());
    return nodeImports(text).flatMap(({ specifier: written }) => {
      const specifier = written.replace(/\?.*/, '');
      if (specifier.startsWith('.')) return fileAmong([resolve(folder, specifier)]) ?? [];
      return isBuiltin(specifier)
        ? []
        : cached(known, specifier, () => resolveBare(specifier, aliases));
    });
  };
};
