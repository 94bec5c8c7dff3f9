import { dirname, join } from 'node:path';
import { rubyRequires } from '../../syntax/import-statements.ts';
import { firstFile, type Resolver } from './resolver.ts';
import { RUBY_LIBRARY } from './standard-libraries.ts';

/** What Bundler and the test runners put on the load path. */
const LOADED_FROM = ['lib', 'spec', 'test'];

export const ruby: Resolver = (sources) => {
  const gems = sources.packagesWith(/\.gemspec$/).map((folder) => join(folder, 'lib'));

  return (file, text) => {
    const home = sources.project.packageOf(file);
    const loadPath = [...LOADED_FROM.map((name) => join(home, name)), ...gems];
    return rubyRequires(text).flatMap(({ path, isRelative }) => {
      const bases = isRelative ? [dirname(file)] : loadPath;
      const [gem = ''] = path.split('/');
      const isForeign = !isRelative && /^\w[\w-]*$/.test(gem) && !RUBY_LIBRARY.has(gem);
      const candidates = bases.map((base) => join(base, `${path}.rb`));
      return firstFile(sources, candidates) ?? (isForeign ? { package: gem } : []);
    });
  };
};
