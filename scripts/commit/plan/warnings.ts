// What the user should know before following a plan.
import { count, series } from '../../syntax/phrases.ts';
import type { Changes } from './changes/read-changes.ts';
import type { Item } from './grouping/item.ts';
import type { Repository, Triage } from './triage.ts';

type Shown = (path: string) => string;

const MAX_NAMED = 3;

export function stateWarnings({ progress }: Repository, branch: string | undefined): string[] {
  if (progress?.next === 'continue') return [];
  if (progress?.operation === 'rebase')
    return ['A rebase has paused. These commits go into it; then run `git rebase --continue`.'];
  if (progress?.operation === 'bisect')
    return [
      'A bisection is under way. Run `git bisect reset` first, or these commits are on no branch.',
    ];
  return branch === undefined ? ['HEAD is detached, so these commits will be on no branch.'] : [];
}

/** Commits that will not work on their own, since a new file that they import comes later or never. */
export function importWarnings(
  staged: Item[],
  loose: Item[],
  { held }: Triage,
  shown: Shown,
): string[] {
  const lacking = (users: Item[], absent: Pick<Item, 'path' | 'from' | 'before'>[]): string[] => {
    const paths = new Set(
      absent.filter(({ from, before }) => from ?? !before).map(({ path }) => path),
    );
    return users.flatMap(({ path, imports }) => {
      const missing = imports.files.filter((file) => paths.has(file));
      return missing.length > 0 ? `${shown(path)} imports ${listed(missing, shown)}` : [];
    });
  };
  return [
    ...lacking(staged, loose).map((fact) => `The staged ${fact}, which is not staged.`),
    ...lacking([...staged, ...loose], [...held.keys()]).map(
      (fact) => `${fact}, which is held back.`,
    ),
  ];
}

export function indexWarnings(
  { toUnstage }: Triage,
  { unstaged }: Changes,
  shown: Shown,
): string[] {
  const edited = new Set(unstaged.map(({ path }) => path));
  const paths = toUnstage.map(({ path }) => path).filter((path) => edited.has(path));
  if (paths.length === 0) return [];
  return [
    `It is the staged copy of ${listed(paths, shown)} that is held back, and the work tree's differs. Unstaging drops the staged copy; plan again after that.`,
  ];
}

export function filterWarnings({ filters }: Repository, loose: Item[], shown: Shown): string[] {
  const paths = loose
    .filter(({ path, before, after }) => before && after && (filters.get(path) ?? 'lfs') !== 'lfs')
    .map(({ path }) => path);
  if (paths.length === 0) return [];
  return [`claire runs no git filter, so ${listed(paths, shown)} may turn out to be unchanged.`];
}

function listed(paths: string[], shown: Shown): string {
  const rest = paths.length > MAX_NAMED ? [count(paths.length - MAX_NAMED, 'other file')] : [];
  return series([...paths.slice(0, MAX_NAMED).map(shown), ...rest]);
}
