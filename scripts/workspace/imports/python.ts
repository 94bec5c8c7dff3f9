import { dirname, join, sep } from 'node:path';
import { pythonFromImports, pythonPlainImports } from '../../syntax/import-statements.ts';
import { cached } from '../cached.ts';
import { upFrom } from '../paths.ts';
import { firstFile, type Resolver, type Target } from './resolver.ts';
import { PYTHON_LIBRARY } from './standard-libraries.ts';

const DOCSTRING = /("""|''')[^]*?\1/g;

const withSources = (home: string): string[] => [home, join(home, 'src')];

export const python: Resolver = (sources) => {
  const { project, files, packagesWith } = sources;
  const installed = packagesWith(/^(pyproject\.toml|setup\.py)$/).flatMap(withSources);
  const searchPaths = new Map<string, string[]>();

  /** A folder that is itself a package is not searched: `import json` there is not its json.py. */
  const searchPathOf = (folder: string): string[] => {
    const above = upFrom(folder, project.root).filter((at) => !files.has(join(at, '__init__.py')));
    return [...new Set([...above, ...withSources(project.packageAt(folder)), ...installed])];
  };

  const fileOf = (dotted: string, folder: string): Target | undefined => {
    const name = dotted.replace(/^\.+/, '');
    const levels = dotted.length - name.length;
    if (levels === 0 && PYTHON_LIBRARY.has(topOf(name))) return undefined;
    const bases =
      levels > 0
        ? [join(folder, '../'.repeat(levels - 1), '.')]
        : cached(searchPaths, folder, () => searchPathOf(folder));
    const way = name && sep + name.replaceAll('.', sep);
    return firstFile(
      sources,
      bases.flatMap((base) => [`${base}${way}${sep}__init__.py`, `${base}${way}.py`]),
    );
  };

  return (path, text) => {
    const folder = dirname(path);
    const code = text.replace(DOCSTRING, '');
    const moduleOf = (module: string): Target[] | Target =>
      fileOf(module, folder) ?? foreign(topOf(module));
    return [
      ...pythonFromImports(code).flatMap(({ module, members }) => {
        const inner = members.flatMap((member) => fileOf(member, folder) ?? []);
        const takesOnlyModules = inner.length > 0 && inner.length === members.length;
        return takesOnlyModules ? inner : inner.concat(moduleOf(module));
      }),
      ...pythonPlainImports(code).flatMap(({ module }) => moduleOf(module)),
    ];
  };
};

function topOf(dotted: string): string {
  return dotted.split('.', 1)[0] ?? '';
}

function foreign(name: string): Target[] {
  return name === '' || name.startsWith('_') || PYTHON_LIBRARY.has(name) ? [] : [{ package: name }];
}
