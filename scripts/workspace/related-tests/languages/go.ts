import { dirname, posix } from 'node:path';
import { captures, declaredNames } from '../../../syntax/declarations.ts';
import { goImports } from '../../../syntax/import-statements.ts';
import { portablePath } from '../../paths.ts';
import { member, type Language } from '../language.ts';

export const go: Language = {
  referencesOf(test, project) {
    const text = project.textOf(test);
    const used = goImports(text).flatMap(({ alias, path }) => {
      const members = new RegExp(`\\b${alias ?? posix.basename(path)}\\.([A-Z]\\w*)`, 'g');
      return captures(text, members).map((name) => member(path, name));
    });
    return [dirname(test), ...used];
  },

  addressesOf(source, project) {
    const home = project.packageOf(source);
    const path = posix.join(project.packageNameOf(home) ?? '', portablePath(home, dirname(source)));
    const names = declaredNames(source, project.textOf(source));
    return { direct: [dirname(source)], indirect: names.map((name) => member(path, name)) };
  },
};
