import { basename, join } from 'node:path';
import { captures, declaredNames, identifiersIn } from '../../../syntax/declarations.ts';
import { rustUses } from '../../../syntax/import-statements.ts';
import { modulePathOf } from '../../project/module-name.ts';
import { member, type Language } from '../language.ts';

const FOREIGN_CRATE = /^(std|core|alloc)$/;
const CRATE_ROOT = /^(lib|main)\.rs$/;

export const rust: Language = {
  referencesOf(test, project) {
    const crate = project.packageOf(test);
    const text = project.textOf(test);
    const used = rustUses(text).filter(([first = '']) => !FOREIGN_CRATE.test(first));
    const modules = [...used.flat(), ...captures(text, /\w::(\w+)::/g)];
    return [
      crate,
      ...modules.map((name) => join(crate, name)),
      ...identifiersIn(text).map((name) => member(crate, name)),
    ];
  },

  addressesOf(source, project) {
    const crate = project.packageOf(source);
    const names = declaredNames(source, project.textOf(source));
    // A test in tests/ cannot import from a crate that is only a program. It runs the whole.
    const isProgram =
      project.disk.kind(join(crate, 'src', 'main.rs')) === 'file' &&
      project.disk.kind(join(crate, 'src', 'lib.rs')) !== 'file';
    const isTestedWhole = isProgram || CRATE_ROOT.test(basename(source));
    return {
      direct: [join(crate, basename(modulePathOf(source)))],
      indirect: [...names.map((name) => member(crate, name)), ...(isTestedWhole ? [crate] : [])],
    };
  },
};
