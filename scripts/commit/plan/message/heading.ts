// Proposes the type and the scope of a commit.
import { posix } from 'node:path';
import { captures, declaredNames } from '../../../syntax/declarations.ts';
import type { Convention } from '../../../syntax/commit-message/convention.ts';
import { groupBy } from '../../../workspace/group-by.ts';
import { stemOf } from '../../../workspace/module-name.ts';
import { foldersAbove } from '../changes/change.ts';
import { kindOfGroup } from '../grouping/describe.ts';
import { leadOf } from '../grouping/group-items.ts';
import type { Item } from '../grouping/item.ts';
import type { Group, GroupKind, MessageStyle } from '../plan.ts';
import type { PastCommit } from './history.ts';

export interface Habits {
  convention: Convention;
  format: MessageStyle['format'];
  history: PastCommit[];
  /** By each file that a commit touched, and each folder above one. */
  commitsByPlace: Map<string, PastCommit[]>;
}

/** The usual type first. The history may favour another. */
const TYPES: Partial<Record<GroupKind, string[]>> = {
  rename: ['refactor'],
  whitespace: ['style'],
  dependencies: ['build', 'chore', 'deps'],
  submodule: ['build', 'chore'],
  build: ['build', 'chore'],
  ci: ['ci', 'chore', 'build'],
  tests: ['test', 'tests'],
  docs: ['docs', 'doc'],
  other: ['chore'],
};

export function habitsOf(history: PastCommit[], convention: Convention, style: MessageStyle): Habits {
  const commitsByPlace = groupBy(history, ({ paths }) => [...paths, ...paths.flatMap(foldersAbove)]);
  return { convention, format: style.format, history, commitsByPlace };
}

export function headingFor(group: Item[], habits: Habits): Pick<Group, 'type' | 'scope' | 'prefix'> {
  const lead = leadOf(group);
  const main = group.filter(({ kind }) => kind === lead.kind);
  const type = typeFor(TYPES[kindOfGroup(group)] ?? [sourceType(main)], lead, habits);
  const scope = scopeFor(main, type, habits) ?? null;
  const prefixes = {
    conventional: scope === null ? `${type}: ` : `${type}(${scope}): `,
    scoped: `${scope ?? type}: `,
    plain: '',
  };
  return { type, scope, prefix: prefixes[habits.format] };
}

function sourceType(sources: Item[]): string {
  const offersMore = ({ path, before, after }: Item): boolean =>
    !before ||
    declaredNames(path, after?.text ?? '').length > declaredNames(path, before.text ?? '').length;
  if (sources.some(offersMore)) return 'feat';
  if (sources.every(({ before, after }) => before?.content === after?.content)) return 'chore';
  return sources.some(({ after }) => !after) ? 'refactor' : 'fix';
}

function typeFor(candidates: string[], lead: Item, { convention, commitsByPlace }: Habits): string {
  const isAllowed = (type: string): boolean =>
    convention.allowOtherTypes || convention.types.includes(type);
  const used = (commitsByPlace.get(lead.path) ?? []).flatMap(({ type }) => type ?? []);
  const habitual = commonest(used.filter((type) => candidates.includes(type)));
  const wanted = [...(habitual ? [habitual.value] : []), ...candidates, 'chore', 'build'];
  return wanted.find(isAllowed) ?? convention.types[0] ?? 'chore';
}

function scopeFor(items: Item[], type: string, habits: Habits): string | undefined {
  const { convention, format, history, commitsByPlace } = habits;
  const places = sharedPlaces(items);
  const names = places.map(stemOf);
  const isRequired = convention.requireScope || format === 'scoped';
  const isUsable = (scope: string): boolean => scope !== type && (convention.scopes?.includes(scope) ?? true);

  const known = convention.scopes ?? history.flatMap(({ scope }) => scope ?? []);
  const named = [...places, ...names].find((name) => known.includes(name) && isUsable(name));
  const nearest = places.map((place) => commitsByPlace.get(place)).find(Boolean) ?? [];
  const past = commonest(nearest.map(({ scope }) => scope ?? ''));
  const isHabit = past && past.value !== '' && past.times * 2 > nearest.length;
  if (isHabit && past.times > 1 && isUsable(past.value)) return past.value;
  if (named !== undefined) return named;

  const [home, otherHome] = new Set(items.map((item) => item.home));
  const usesScopes = isRequired || history.length === 0 || known.length * 4 >= history.length;
  const packageName = home !== '.' && !otherHome && usesScopes ? [posix.basename(home ?? '')] : [];
  const fallbacks = [...packageName, ...(isRequired ? names : [])];
  return fallbacks.flatMap((name) => captures(name, /^\.?([\w.-]+)$/g)).find(isUsable);
}

/** The file, if there is one alone, and the folders that hold all of them. The nearest first. */
function sharedPlaces(items: Item[]): string[] {
  const holders = groupBy(items, ({ path }) => [path, ...foldersAbove(path).reverse()]);
  return [...holders].filter(([, { length }]) => length === items.length).map(([place]) => place);
}

function commonest(values: string[]): { value: string; times: number } | undefined {
  return [...groupBy(values, (value) => [value])]
    .map(([value, { length }]) => ({ value, times: length }))
    .sort((a, b) => b.times - a.times)[0];
}
