// Proposes the type and the scope of a commit.
import { declaredNames } from '../../../syntax/declarations.ts';
import { kindOfGroup } from '../grouping/describe.ts';
import { leadOf } from '../grouping/group-items.ts';
import type { Item } from '../grouping/item.ts';
import type { Group, GroupKind } from '../plan.ts';
import { commonest, type Habits } from './habits.ts';
import { scopeFor } from './scope.ts';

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

export function headingFor(
  group: Item[],
  habits: Habits,
): Pick<Group, 'type' | 'scope' | 'prefix'> {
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
  const wanted = [...(habitual ? [habitual] : []), ...candidates, 'chore', 'build'];
  return wanted.find(isAllowed) ?? convention.types[0] ?? 'chore';
}
