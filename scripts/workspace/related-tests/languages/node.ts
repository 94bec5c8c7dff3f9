import { dirname, join, resolve } from 'node:path';
import { captures, declaredNames, identifiersIn } from '../../../syntax/declarations.ts';
import { nodeImports } from '../../../syntax/import-statements.ts';
import { portablePath, upFrom } from '../../paths.ts';
import { BUILT, modulePathOf, stemOf } from '../../project/module-name.ts';
import type { ProjectFiles } from '../../project/project-files.ts';
import { member, type Language } from '../language.ts';

const ENDING = /(\/index)?(\.([cm]?[jt]sx?|vue|svelte|astro))?\/?$/;
/** `@/a`, `~/a`, `#a`, `$lib/a`: by custom, an alias leads into the package's sources. */
const ALIAS_SIGN = /^[@~#$]\/?/;
const SOURCE_FOLDERS = ['', 'src', 'app', 'lib'];

export const node: Language = {
  referencesOf(test, project) {
    const text = project.textOf(test);
    return nodeImports(text)
      .filter(({ isTypeOnly }) => !isTypeOnly)
      .flatMap(({ clause, specifier }) => {
        const names = namesTaken(clause, text);
        return targetsOf(specifier.replace(ENDING, ''), test, project).flatMap((target) => [
          target,
          ...names.map((name) => member(target, name)),
        ]);
      });
  },

  addressesOf(source, project) {
    const home = project.packageOf(source);
    const withPublicNames = (path: string): string[] => [path, ...publicNames(path, home, project)];
    const names = [...declaredNames(source, project.textOf(source)), stemOf(source)];
    const indexes = upFrom(dirname(source), home).flatMap(withPublicNames);
    return {
      direct: withPublicNames(modulePathOf(source)),
      indirect: indexes.flatMap((index) => names.map((name) => member(index, name))),
    };
  },
};

/** The names in the braces, or those that follow a name for the whole module. */
function namesTaken(clause: string, text: string): string[] {
  const names = identifiersIn(clause);
  const whole = names.at(-1)?.replaceAll('$', '\\$');
  if (whole === undefined || clause.includes('{')) return names;
  return identifiersIn(captures(text, new RegExp(`\\b${whole}\\.([\\w$]+)`, 'g')).join(' '));
}

function targetsOf(specifier: string, test: string, project: ProjectFiles): string[] {
  if (specifier.startsWith('.')) {
    const spellings = new Set([specifier, specifier.replace(BUILT, 'src')]);
    return [...spellings].map((spelling) => resolve(dirname(test), spelling));
  }
  const inner = specifier.replace(ALIAS_SIGN, '');
  // A single plain word is a dependency, such as `path`, even beside a `src/path.ts`.
  if (inner === specifier && !specifier.includes('/')) return [specifier];
  const home = project.packageOf(test);
  return [specifier, ...SOURCE_FOLDERS.map((folder) => join(home, folder, inner))];
}

/** How other packages of a workspace spell a path of this one. */
function publicNames(path: string, home: string, project: ProjectFiles): string[] {
  const name = project.packageNameOf(home);
  if (name === undefined) return [];
  const inner = path === home ? '' : `/${portablePath(home, path)}`;
  return [name + inner, name + inner.replace(/^\/(src|lib)(?=\/|$)/, '')];
}
