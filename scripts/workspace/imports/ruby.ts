import { dirname, join } from 'node:path';
import { rubyRequires } from '../../syntax/import-statements.ts';
import { portablePath } from '../paths.ts';
import { foldName } from '../project/module-name.ts';
import type { ProjectFiles } from '../project/project-files.ts';
import { firstFile, prefixesOf, type Resolver, type Target } from './resolver.ts';
import { RUBY_LIBRARY } from './standard-libraries.ts';

/** What Bundler and the test runners put on the load path. */
const LOADED_FROM = ['lib', 'spec', 'test'];
const AUTOLOADED = /^(?:lib|app\/\w+(?:\/concerns)?)\/(.+)\.rb$/;
const CONSTANT = /(?<![\w:])[A-Z]\w*(?:::[A-Z]\w*)*/g;
/** Comments, strings, and the name that a `class` or `module` line defines. */
const NO_USE = /^[ \t]*(?:#.*|(?:class|module) [\w:]+)|"[^"\n]*"|'[^'\n]*'/gm;

export const ruby: Resolver = (sources) => {
  const { project, files, packagesWith } = sources;
  const gems = packagesWith(/\.gemspec$/).map((folder) => join(folder, 'lib'));
  const fileByConstant = new Map(
    [...files]
      .filter((file) => file.endsWith('.rb'))
      .map((file) => [constantOf(file, project).join('/'), file]),
  );

  const requiredBy = (file: string, text: string): Target[] => {
    const loadPath = [...LOADED_FROM.map((name) => join(project.packageOf(file), name)), ...gems];
    return rubyRequires(text).flatMap(({ path, isRelative }) => {
      const bases = isRelative ? [dirname(file)] : loadPath;
      const [gem = ''] = path.split('/');
      const isForeign = !isRelative && /^\w[\w-]*$/.test(gem) && !RUBY_LIBRARY.has(gem);
      const candidates = bases.map((base) => join(base, `${path}.rb`));
      return firstFile(sources, candidates) ?? (isForeign ? { package: gem } : []);
    });
  };

  /** Rails and `autoload` load a file when its constant is named, from the innermost scope out. */
  const namedBy = (file: string, text: string): Target[] => {
    const scopes = [...prefixesOf(constantOf(file, project)), []];
    return [...new Set(text.replace(NO_USE, '').match(CONSTANT))].flatMap((constant) => {
      const names = prefixesOf(foldName(constant).split('::')).flatMap((prefix) =>
        scopes.map((scope) => [...scope, ...prefix].join('/')),
      );
      return (
        firstFile(
          sources,
          names.flatMap((name) => fileByConstant.get(name) ?? []),
        ) ?? []
      );
    });
  };

  return (file, text) => [...requiredBy(file, text), ...namedBy(file, text)];
};

/** The folded parts of the constant that a file's place promises, if any. */
function constantOf(file: string, project: ProjectFiles): string[] {
  const way = AUTOLOADED.exec(portablePath(project.packageOf(file), file))?.[1];
  return way === undefined ? [] : foldName(way).split('/');
}
