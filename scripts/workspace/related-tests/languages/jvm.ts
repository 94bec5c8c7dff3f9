import { captures, declaredNames, identifiersIn } from '../../../syntax/declarations.ts';
import { stemOf } from '../../module-name.ts';
import { member, type Language } from '../language.ts';

const IMPORT = /^import\s+(?:static\s+)?([\w.]+\*?)/gm;

export const jvm: Language = {
  referencesOf(test, project) {
    const text = project.textOf(test);
    const names = identifiersIn(text);
    const imported = captures(text, IMPORT).flatMap((path) => {
      const owner = path.replace(/\.[^.]*$/, '');
      return path.endsWith('*')
        ? [owner, ...names.map((name) => `${owner}.${name}`)]
        : [owner, path];
    });
    // What lies in the test's own package needs no import.
    const own = member(project.packageOf(test), packageIn(text));
    return [...imported, ...names.map((name) => `${own}.${name}`)];
  },

  addressesOf(source, project) {
    const text = project.textOf(source);
    const names = [stemOf(source), ...declaredNames(source, text)];
    const direct = names.map((name) => `${packageIn(text)}.${name}`);
    return { direct, indirect: direct.map((name) => member(project.packageOf(source), name)) };
  },
};

function packageIn(text: string): string {
  return /^package\s+([\w.]+)/m.exec(text)?.[1] ?? '';
}
