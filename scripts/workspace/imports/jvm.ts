import { declaredNames, identifiersIn } from '../../syntax/declarations.ts';
import { jvmImports, jvmPackage } from '../../syntax/import-statements.ts';
import { stemOf } from '../project/module-name.ts';
import { ecosystemOf } from '../roles/ecosystem.ts';
import { prefixesOf, type Resolver, type Target } from './resolver.ts';

const STANDARD = /^(javax?|kotlin|scala|groovy)\./;
const REVERSED_DOMAIN = /^(com|org|net|io|dev)\./;

export const jvm: Resolver = ({ project, files }) => {
  const fileByName = new Map<string, string>();
  const ownPackages = new Set<string>();
  for (const file of [...files].filter((path) => ecosystemOf(path) === 'jvm')) {
    const text = project.textOf(file);
    const owner = jvmPackage(text);
    ownPackages.add(owner);
    for (const name of [stemOf(file), ...declaredNames(file, text)])
      fileByName.set(`${owner}.${name}`, file);
  }

  const fileOf = (name: string): Target[] => {
    const file = fileByName.get(name);
    return file === undefined ? [] : [{ file }];
  };

  const targetsOf = (name: string): Target[] => {
    const segments = name.split('.');
    const prefixes = prefixesOf(segments).map((prefix) => prefix.join('.'));
    const [own] = prefixes.flatMap(fileOf);
    if (own) return [own];
    if (STANDARD.test(name) || prefixes.some((prefix) => ownPackages.has(prefix))) return [];
    return [{ package: segments.slice(0, REVERSED_DOMAIN.test(name) ? 2 : 1).join('.') }];
  };

  return (_, text) => {
    const imported = jvmImports(text);
    const wildcards = imported
      .filter((name) => name.endsWith('.*'))
      .map((name) => name.slice(0, -2));
    // What lies in the file's own package needs no import.
    const open = [...new Set([jvmPackage(text), ...wildcards])].filter((name) =>
      ownPackages.has(name),
    );
    const names = identifiersIn(text);
    return [
      ...imported.flatMap(targetsOf),
      ...open.flatMap((owner) => names.flatMap((name) => fileOf(`${owner}.${name}`))),
    ];
  };
};
