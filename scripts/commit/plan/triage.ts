// Decides what becomes of each change: committed as it is staged, grouped, or held back.
import { git } from '../../workspace/git/git.ts';
import { SUBMODULE_MODE } from '../../workspace/git/modes.ts';
import { byProductsIn } from './by-products.ts';
import { foldersAbove, pathsOf, type Change } from './changes/change.ts';
import type { Changes } from './changes/read-changes.ts';
import { pairRenames } from './changes/renames.ts';
import { storedVersions } from './changes/versions.ts';
import { conflictIn, hazardOf, type Hazard } from './hazards.ts';
import type { Progress } from './operation.ts';

export interface Triage {
  /** What the index holds, once `toUnstage` is taken out. */
  staged: Change[];
  loose: Change[];
  held: Map<Change, Hazard>;
  toUnstage: Change[];
  /** Whether git would refuse any commit. */
  isBlocked: boolean;
}

export interface Repository {
  root: string;
  progress: Progress | undefined;
  filters: Map<string, string>;
}

const NESTED: Hazard = {
  reason: 'nested-repository',
  message:
    'It is a repository of its own, so none of its files would be committed. Ignore it, or use `git submodule add`.',
};
const REMOVED: Hazard = {
  reason: 'removed-from-index',
  message: 'Its removal is staged, and adding it would undo that. Add it to .gitignore.',
};
const UNMERGED: Hazard = {
  reason: 'conflict',
  message: 'Git counts it as unmerged. If it is as you want it, say so with `git add` or `git rm`.',
};
const IN_THE_WAY: Hazard = {
  reason: 'blocked',
  message: 'A file that is held back takes the place of its folder.',
};

export function triage(repository: Repository, changes: Changes): Triage {
  const held = new Map(changes.unmerged.map((change) => [change, conflictIn(change) ?? UNMERGED]));
  const staged = pairRenames(changes.staged);
  const toUnstage = holdStaged(repository, staged, held);

  const gone = new Set(toUnstage.flatMap(pathsOf));
  const kept = staged.filter((change) => !held.has(change));
  const removed = new Set(kept.filter(({ after }) => !after).map(({ path }) => path));
  const unstaged = pairRenames(changes.unstaged.filter(({ path }) => !gone.has(path)));
  const byProducts = byProductsIn(repository.root, unstaged);
  for (const change of unstaged) {
    const hazard = removed.has(change.path)
      ? REMOVED
      : (byProducts.get(change.path) ?? hazardInWorkTree(repository, change));
    if (hazard) held.set(change, hazard);
  }
  markParts(kept, unstaged);

  const loose = unstaged.filter((change) => !held.has(change));
  const blocker = blockerOf(repository, changes.unmerged.length > 0, toUnstage.length > 0);
  if (blocker === undefined) return { staged: kept, loose, held, toUnstage, isBlocked: false };
  for (const change of [...kept, ...loose])
    held.set(change, { reason: 'blocked', message: blocker });
  return { staged: [], loose: [], held, toUnstage: [], isBlocked: true };
}

function holdStaged(repository: Repository, staged: Change[], held: Triage['held']): Change[] {
  const byProducts = byProductsIn(repository.root, staged);
  const heldPaths = new Set<string>();
  for (const change of staged) {
    const hazard = byProducts.get(change.path) ?? hazardOf(change);
    if (!hazard || isIncoming(repository, change)) continue;
    held.set(change, hazard);
    for (const path of pathsOf(change)) heldPaths.add(path);
  }
  // Unstaging a path also unstages all that lies under it.
  for (const change of staged) {
    const folders = pathsOf(change).flatMap(foldersAbove);
    if (!held.has(change) && folders.some((folder) => heldPaths.has(folder)))
      held.set(change, IN_THE_WAY);
  }
  return staged.filter((change) => held.has(change));
}

/** What a merge brings in is in the history already. */
function isIncoming({ root, progress }: Repository, change: Change): boolean {
  if (!progress?.incoming || !change.after) return false;
  const id = git(root, ['rev-parse', '--verify', `${progress.incoming}:${change.path}`])?.trim();
  if (id === undefined) return false;
  const file = { id, mode: change.after.mode };
  const before = storedVersions(root, [file])(file);
  return !hazardOf({ path: change.path, before, after: change.after });
}

function hazardInWorkTree({ filters }: Repository, change: Change): Hazard | undefined {
  const isNested = change.after?.mode === SUBMODULE_MODE && change.before?.mode !== SUBMODULE_MODE;
  return isNested ? NESTED : hazardOf(change, filters.get(change.path));
}

function markParts(staged: Change[], unstaged: Change[]): void {
  for (const [part, own, others] of [
    ['staged', staged, unstaged],
    ['unstaged', unstaged, staged],
  ] as const) {
    const shared = new Set(others.flatMap(pathsOf));
    for (const change of own)
      if (pathsOf(change).some((path) => shared.has(path))) change.part = part;
  }
}

/** Why no commit can be made now, if none can. */
function blockerOf(
  { progress }: Repository,
  hasUnmerged: boolean,
  hasHeldStaged: boolean,
): string | undefined {
  if (progress?.next === 'continue')
    return `Git is replaying a commit. Stage what belongs to it, and run \`git ${progress.operation} --continue\`.`;
  if (hasUnmerged) return 'Git commits nothing until every conflict is resolved.';
  if (progress?.next === 'whole-index' && hasHeldStaged)
    return `A ${progress.operation} is committed whole, and a staged file is held back.`;
  return undefined;
}
