import type { GroupKind } from '../plan.ts';
import { leadOf } from './group-items.ts';
import type { Item } from './item.ts';

const REASONS: Record<GroupKind, string> = {
  staged: 'Already staged, and committed as it is.',
  operation: 'Git commits this whole, and has a message ready.',
  rename: 'Renamed files, with what refers to them.',
  whitespace: 'Only whitespace changes.',
  dependencies: 'Manifests, with their lockfiles.',
  submodule: 'The commits that submodules point to.',
  build: 'Build configuration.',
  ci: 'Continuous integration.',
  source: 'Related source changes.',
  tests: 'Tests that go with no changed source.',
  docs: 'Documentation.',
  other: 'Configuration and other files.',
};

export function kindOfGroup(group: Item[]): GroupKind {
  const hasMove = group.some(({ from }) => from !== undefined);
  // Mending a path replaces lines, and adds none.
  const onlyFollows = ({ before, after, addedLines, removedLines }: Item): boolean =>
    Boolean(before && after) && addedLines.length <= removedLines.length;
  return hasMove && group.every(onlyFollows) ? 'rename' : leadOf(group).kind;
}

export function reasonFor(kind: GroupKind, group: Item[]): string {
  if (kind !== 'source') return REASONS[kind];
  if (group.length === 1) return 'A source change on its own.';
  const has = (wanted: GroupKind): boolean => group.some((item) => item.kind === wanted);
  if (has('dependencies')) return 'Source, with the manifest that it cannot be parted from.';
  return has('tests') ? 'Source, with its tests.' : REASONS.source;
}
