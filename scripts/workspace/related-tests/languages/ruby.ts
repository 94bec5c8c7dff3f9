import { dirname, join, resolve } from 'node:path';
import { captures } from '../../../syntax/declarations.ts';
import { rubyRequires } from '../../../syntax/import-statements.ts';
import { foldName, modulePathOf, stemOf } from '../../project/module-name.ts';
import { member, type Language } from '../language.ts';

/** A constant in use. The `Shop` of `Shop::Cart` only says where to find one. */
const CONSTANT = /(?<!['"\w])([A-Z]\w*)\b(?!::)/g;
const REQUEST_TEST = /[\\/](requests|integration)[\\/]/;

export const ruby: Language = {
  referencesOf(test, project) {
    const home = project.packageOf(test);
    const text = project.textOf(test);
    const required = rubyRequires(text).map(({ isRelative, path }) =>
      resolve(isRelative ? dirname(test) : join(home, 'lib'), path),
    );
    // Rails loads a file when its constant is named, and a controller when its route is asked for.
    const controller = stemOf(test).replace(/_(spec|test)$/, '_controller');
    const names = [...captures(text, CONSTANT), ...(REQUEST_TEST.test(test) ? [controller] : [])];
    return [...required, ...names.map((name) => member(home, foldName(name)))];
  },

  addressesOf: (source, project) => ({
    direct: [modulePathOf(source)],
    indirect: [member(project.packageOf(source), foldName(stemOf(source)))],
  }),
};
