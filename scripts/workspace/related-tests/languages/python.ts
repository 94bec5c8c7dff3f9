import { basename, dirname, join } from 'node:path';
import { captures, declaredNames } from '../../../syntax/declarations.ts';
import { pythonFromImports, pythonPlainImports } from '../../../syntax/import-statements.ts';
import { portablePath, upFrom } from '../../paths.ts';
import { modulePathOf } from '../../project/module-name.ts';
import type { ProjectFiles } from '../../project/project-files.ts';
import type { Language } from '../language.ts';

export const python: Language = {
  referencesOf(test, project) {
    const modules = new Set(dottedNamesIn(project.textOf(test)));
    return [...modules].flatMap((dotted) => targetsOf(dotted, test, project));
  },

  addressesOf(source, project) {
    const base = importBaseOf(source, project);
    const spellings = (path: string): string[] => {
      const dotted = portablePath(base, path).replaceAll('/', '.');
      // Any package may have a loose `utils.py`, so that name holds only within its own.
      const isLoose = dirname(source) === base;
      return [path, isLoose ? join(project.packageOf(source), dotted) : dotted];
    };
    const names = declaredNames(source, project.textOf(source));
    const packages = upFrom(dirname(source), base).slice(0, -1);
    return {
      direct: spellings(modulePathOf(source)),
      indirect: packages.flatMap((folder) =>
        names.flatMap((name) => spellings(join(folder, name))),
      ),
    };
  },
};

/** Modules, and the names taken from them: `a.b.c` may be either. */
function dottedNamesIn(text: string): string[] {
  const taken = pythonFromImports(text).flatMap(({ module, members }) => [module, ...members]);
  const whole = pythonPlainImports(text).flatMap(({ module, alias }) => {
    const members = captures(text, new RegExp(`\\b${alias}\\.(\\w+)`, 'g'));
    return [module, ...members.map((name) => `${module}.${name}`)];
  });
  return [...taken, ...whole].filter(Boolean);
}

function targetsOf(dotted: string, test: string, project: ProjectFiles): string[] {
  const parts = dotted.split('.').filter(Boolean);
  const levels = /^\.*/.exec(dotted)?.[0].length ?? 0;
  if (levels > 0) return [join(test, '../'.repeat(levels), ...parts, '.')];

  const home = project.packageOf(test);
  const [top = ''] = parts;
  const holdsTop = (base: string): boolean =>
    [top, `${top}.py`].some((name) => project.disk.entry(base, name));
  const bases = [...upFrom(dirname(test), home), join(home, 'src')].filter(holdsTop);
  const local = [...new Set([...bases, home])].map((base) => join(base, ...parts));
  // Two services may each have an `app` package, and a test means that of its own.
  return holdsTop(home) || holdsTop(join(home, 'src')) ? local : [...local, dotted];
}

/** The folder from which a file's dotted name counts. */
function importBaseOf(source: string, project: ProjectFiles): string {
  const folders = upFrom(dirname(source), project.packageOf(source));
  const top = folders.findLast((folder) => project.disk.entry(folder, '__init__.py'));
  const sources = folders.find((folder) => basename(folder) === 'src');
  return sources ?? dirname(top ?? source);
}
