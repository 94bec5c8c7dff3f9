import { basename, dirname, extname, join, resolve, sep } from 'node:path';
import { nearestName } from '../../syntax/spelling.ts';
import { isWithin, portablePath, upFrom } from '../../workspace/paths.ts';
import type { Page } from '../page.ts';
import { encodePath } from './address.ts';
import type { Destination } from './destinations.ts';
import { namesakesOf, neighboursOf, spellingOf } from './lookup.ts';

const COMMON_NAME = /^(readme|index|skill|main|mod|__init__)\./i;

/** The file that a dead link probably means. */
export function replacementFor(page: Page, { path, address }: Destination): string | undefined {
  return fromAbove(page, address.path) ?? beside(page, path) ?? moved(page, path);
}

/** A path to write in the link's place, in the link's own style. */
export function wayTo({ file, project }: Page, to: string, { link, address }: Destination): string {
  const isAbsolute = address.path.startsWith('/');
  const way = portablePath(isAbsolute ? project.root : dirname(file.path), to);
  const start = isAbsolute
    ? '/'
    : address.path.startsWith('./') && !way.startsWith('../')
      ? './'
      : '';
  const name = link.kind === 'document' ? way.replace(/\.\w+$/, '') : way;
  return encodePath(start + name + (address.path.endsWith('/') ? '/' : ''), link);
}

/** The path is right, from another folder. */
function fromAbove({ file, project }: Page, written: string): string | undefined {
  const tail = written.replace(/^(\.{0,2}\/)+/, '');
  return upFrom(dirname(file.path), project.root)
    .map((folder) => resolve(folder, tail))
    .find(
      (path) =>
        path !== file.path && isWithin(project.root, path) && spellingOf(project, path) === path,
    );
}

/** A slip in the name, or another extension. Names that differ in a number are different files. */
function beside({ file, project }: Page, path: string): string | undefined {
  const stemOf = (name: string): string => basename(name, extname(name));
  const digitsOf = (name: string): string => stemOf(name).replace(/\D/g, '');
  const names = neighboursOf(project, path).filter((name) => digitsOf(name) === digitsOf(path));
  const stem = names.map(stemOf).find((other) => other === stemOf(path));
  const nearest = stem ?? nearestName(stemOf(path), names.map(stemOf));
  const name = names.find((other) => stemOf(other) === nearest);
  const neighbour = name && join(dirname(path), name);
  return neighbour === file.path ? undefined : neighbour;
}

/** The only file of that name or, among several, the only one in a folder of that name. */
function moved({ file, project }: Page, path: string): string | undefined {
  const namesakes = namesakesOf(project, path).filter((namesake) => namesake !== file.path);
  if (namesakes.length === 1 && !COMMON_NAME.test(basename(path))) return namesakes[0];
  const ending = sep + join(basename(dirname(path)), basename(path));
  const alike = namesakes.filter((namesake) => namesake.endsWith(ending));
  return alike.length === 1 ? alike[0] : undefined;
}
