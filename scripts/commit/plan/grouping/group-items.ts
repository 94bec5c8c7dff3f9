// Splits changes into commits, in an order that keeps each one working.
import { posix } from 'node:path';
import { groupBy } from '../../../workspace/group-by.ts';
import type { ProjectFiles } from '../../../workspace/project/project-files.ts';
import type { GroupKind } from '../plan.ts';
import { codeTies } from './code-ties.ts';
import { componentsOf } from './components.ts';
import { fileTies } from './file-ties.ts';
import { tied, type Item, type Tie } from './item.ts';
import { manifestTies } from './manifest-ties.ts';
import { packageDepths } from './package-depth.ts';

/** Where no commit needs another. */
const ORDER: GroupKind[] = [
  'whitespace',
  'submodule',
  'dependencies',
  'build',
  'other',
  'source',
  'tests',
  'ci',
  'docs',
];
/** A mixed commit is named after the first of these that it holds. */
const PRECEDENCE: GroupKind[] = [
  'source',
  'dependencies',
  'tests',
  'build',
  'ci',
  'submodule',
  'docs',
];
/** More sources in a package, or more packages, are a sweep, which is better split by folder. */
const MAX_APART = 12;

export function groupItems(project: ProjectFiles, items: Item[]): Item[][] {
  const [code, manifests] = [codeTies(items), manifestTies(items)];
  const together = [...code.together, ...manifests.together, ...fileTies(project, items)];
  const clusters = componentsOf(items, bothWays(together));

  const depths = packageDepths(project, [...new Set(items.map(({ home }) => home))]);
  const rank = ({ kind }: Item): number => ORDER.indexOf(kind);
  const depth = ({ home }: Item): number => depths.get(home) ?? 0;
  const leads = clusters
    .map(leadOf)
    .sort((a, b) => rank(a) - rank(b) || depth(a) - depth(b) || byPath(a, b));
  // Commits that need each other become one.
  const edges = [...bothWays([...together, ...gathered(leads)]), ...code.needs, ...manifests.needs];
  return componentsOf(leads, edges).map((group) => group.sort(byPath));
}

/** The item that says most about a group. */
export function leadOf(group: Item[]): Item {
  const weight = ({ kind }: Item): number => [...PRECEDENCE, kind].indexOf(kind);
  return group.reduce((lead, item) =>
    (weight(item) - weight(lead) || byPath(item, lead)) < 0 ? item : lead,
  );
}

function gathered(leads: Item[]): Tie[] {
  const byKind = groupBy(leads, ({ kind, from }) => (from === undefined ? [kind] : []));
  return [...byKind].flatMap(([kind, items]) => bucketsOf(kind, items)).flatMap(tied);
}

/** Sources stay apart where nothing ties them. The rest is gathered by package. */
function bucketsOf(kind: GroupKind, items: Item[]): Item[][] {
  if (['whitespace', 'ci', 'submodule'].includes(kind)) return [items];
  const byPackage = [...groupBy(items, ({ home }) => [home]).values()];
  if (byPackage.length > MAX_APART) return fewEnough(items);
  if (kind === 'source') return byPackage.flatMap(fewEnough);
  if (kind !== 'other') return byPackage;
  const areaOf = ({ home, path }: Item): string[] =>
    posix.dirname(posix.relative(home, path)).split('/', 1);
  return byPackage.flatMap((inPackage) => [...groupBy(inPackage, areaOf).values()]);
}

/** Each alone if they are few, or else by the deepest folders that make them few. */
function fewEnough(items: Item[]): Item[][] {
  const deepest = items.reduce((most, { path }) => Math.max(most, path.split('/').length), 0);
  for (let depth = deepest; depth > 0; depth--) {
    const parts = groupBy(items, ({ path }) => {
      const place = depth === deepest ? path : posix.dirname(path);
      return [place.split('/', depth).join('/')];
    });
    if (parts.size <= MAX_APART) return [...parts.values()];
  }
  return [items];
}

function bothWays(ties: Tie[]): Tie[] {
  return ties.flatMap(([a, b]): Tie[] => [
    [a, b],
    [b, a],
  ]);
}

function byPath(a: Item, b: Item): number {
  return a.path < b.path ? -1 : 1;
}
