// The scope that the repository's authors would give to a change of these files.
import { posix } from 'node:path';
import { groupBy } from '../../../workspace/group-by.ts';
import { COMMON_NAME, stemOf } from '../../../workspace/project/module-name.ts';
import { foldersAbove } from '../changes/change.ts';
import type { Item } from '../grouping/item.ts';
import { commonest, type Habits } from './habits.ts';

/** Not every folder's name can stand in a subject. */
const PLAIN_NAME = /^\w[\w.-]*$/;

export function scopeFor(items: Item[], type: string, habits: Habits): string | undefined {
  const { convention, format, history } = habits;
  const isRequired = convention.requireScope || format === 'scoped';
  const used = history.flatMap(({ scope }) => scope ?? []);
  const isCustomary = isRequired || used.length * 4 >= history.length;
  const places = sharedPlaces(items);
  const names = places.map(stemOf).filter((name) => !COMMON_NAME.test(name));

  const [home = '.', otherHome] = new Set(items.map((item) => item.home));
  const packageName = home === '.' || otherHome ? [] : [posix.basename(home)];
  const candidates = [
    ...habitualScope(items, habits),
    ...[...places, ...places.map(stemOf)].filter((name) =>
      (convention.scopes ?? used).includes(name),
    ),
    ...[...(isCustomary ? packageName : []), ...(isRequired ? names : [])].filter((name) =>
      PLAIN_NAME.test(name),
    ),
  ];
  return candidates.find((scope) => scope !== type && (convention.scopes?.includes(scope) ?? true));
}

/** The scope that most commits gave to most of these files, or to the neighbours of a new one. */
function habitualScope(items: Item[], { commitsByPlace }: Habits): string[] {
  const votes = items.map(({ path, before }) => {
    const commits = commitsByPlace.get(before ? path : posix.dirname(path)) ?? [];
    return commits.length > 1 ? (majorityOf(commits.map(({ scope }) => scope ?? '')) ?? '') : '';
  });
  const scope = majorityOf(votes);
  return scope ? [scope] : [];
}

function majorityOf(values: string[]): string | undefined {
  const winner = commonest(values);
  return values.filter((value) => value === winner).length * 2 > values.length ? winner : undefined;
}

/** The file, if there is one alone, and the folders that hold all of them. The nearest first. */
function sharedPlaces(items: Item[]): string[] {
  const holders = groupBy(items, ({ path }) => [path, ...foldersAbove(path).reverse()]);
  return [...holders].filter(([, { length }]) => length === items.length).map(([place]) => place);
}
