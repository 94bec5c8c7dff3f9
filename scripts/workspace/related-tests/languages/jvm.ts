import { declaredNames, identifiersIn } from '../../../syntax/declarations.ts';
import { jvmImports, jvmPackage } from '../../../syntax/import-statements.ts';
import { stemOf } from '../../project/module-name.ts';
import { member, type Language } from '../language.ts';

export const jvm: Language = {
  referencesOf(test, project) {
    const text = project.textOf(test);
    const names = identifiersIn(text);
    const imported = jvmImports(text).flatMap((path) => {
      const owner = path.replace(/\.[^.]*$/, '');
      return path.endsWith('*')
        ? [owner, ...names.map((name) => `${owner}.${name}`)]
        : [owner, path];
    });
    // What lies in the test's own package needs no import.
    const own = member(project.packageOf(test), jvmPackage(text));
    return [...imported, ...names.map((name) => `${own}.${name}`)];
  },

  addressesOf(source, project) {
    const text = project.textOf(source);
    const names = [stemOf(source), ...declaredNames(source, text)];
    const direct = names.map((name) => `${jvmPackage(text)}.${name}`);
    return { direct, indirect: direct.map((name) => member(project.packageOf(source), name)) };
  },
};
