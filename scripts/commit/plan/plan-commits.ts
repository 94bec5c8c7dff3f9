// Plans the commits of a work tree, and changes nothing.
import { maskFor } from '../../secrets/mask.ts';
import type { CommitConvention } from '../../workspace/commit-convention/convention.ts';
import { repositoryRoot } from '../../workspace/git/repository.ts';
import { gitStatus } from '../../workspace/git/status.ts';
import { ProjectFiles } from '../../workspace/project/project-files.ts';
import { UserError } from '../../workspace/user-error.ts';
import { natureOf, pathsOf, type Change } from './changes/change.ts';
import { filtersOf } from './changes/filters.ts';
import { readChanges } from './changes/read-changes.ts';
import { released } from './changes/regroup.ts';
import { Commands } from './commands.ts';
import { kindOfGroup, reasonFor } from './grouping/describe.ts';
import { groupItems } from './grouping/group-items.ts';
import { itemsOf, type Item } from './grouping/item.ts';
import { habitsOf, type Habits } from './message/habits.ts';
import { headingFor } from './message/heading.ts';
import { readHistory } from './message/history.ts';
import { styleOf } from './message/style.ts';
import { progressIn } from './operation.ts';
import type { CommitPlan, Group, GroupKind, HeldBack, PlannedFile } from './plan.ts';
import { triage, type Triage } from './triage.ts';
import { filterWarnings, importWarnings, indexWarnings, stateWarnings } from './warnings.ts';

interface Request {
  cwd: string;
  convention: CommitConvention;
  /** Whether to split the files that are staged whole, like any others. */
  regroup: boolean;
}

const REGROUP_HINT = 'What is staged looks like several commits. `--regroup` splits it.';

export function planCommits({ cwd, convention, regroup }: Request): CommitPlan {
  const root = repositoryRoot(cwd);
  if (root === undefined) throw new UserError('This folder is in no git repository.');
  const { branch, entries } = gitStatus(root);
  const progress = progressIn(root);
  const changed = entries.flatMap(pathsOf);
  const repository = { root, progress, filters: filtersOf(root, changed) };

  const found = readChanges(root, entries);
  const mayRegroup = (progress?.next ?? 'free') === 'free' && found.unmerged.length === 0;
  const { changes, freed } =
    regroup && mayRegroup ? released(root, found) : { changes: found, freed: [] };
  const sorted = triage(repository, changes);
  const project = new ProjectFiles(root);
  const [staged, loose] = [itemsOf(project, sorted.staged), itemsOf(project, sorted.loose)];

  const history = readHistory(root, convention.convention.types);
  const style = styleOf(history, convention);
  const commands = new Commands(root, cwd, changed);
  const groupOf = groupMaker(commands, habitsOf(history, convention.convention, style));
  const groups = groupItems(project, loose).map((items) => groupOf(kindOfGroup(items), items));
  if (progress?.next === 'whole-index' && !sorted.isBlocked)
    groups.unshift(groupOf('operation', staged));
  else if (staged.length > 0) groups.unshift(groupOf('staged', staged));

  const shown = (path: string): string => commands.shown(path);
  return {
    version: 1,
    branch: branch ?? null,
    operation: progress?.operation ?? null,
    style: { ...style, examples: style.examples.map(maskFor([])) },
    prepare: [
      ...commands.remove(found.placeholders.map(({ path }) => path)),
      ...commands.unstage([...freed, ...sorted.toUnstage]),
    ],
    groups,
    heldBack: heldBackIn(sorted, commands),
    warnings: [
      ...stateWarnings(repository, branch),
      ...indexWarnings(sorted, changes, shown),
      ...importWarnings(staged, loose, sorted, shown),
      ...filterWarnings(repository, loose, shown),
      ...(mayRegroup && !regroup && groupItems(project, staged).length > 1 ? [REGROUP_HINT] : []),
    ],
  };
}

function groupMaker(commands: Commands, habits: Habits): (kind: GroupKind, items: Item[]) => Group {
  return (kind, items) => ({
    kind,
    reason: reasonFor(kind, items),
    ...(kind === 'operation'
      ? { type: 'chore', scope: null, prefix: '' }
      : headingFor(items, habits)),
    files: items.map((item) => ({ ...placeOf(item, commands), change: natureOf(item) })),
    commands: {
      diff: 'git diff --cached',
      stage: kind === 'staged' || kind === 'operation' ? null : commands.stage(items),
      commit: kind === 'operation' ? 'git commit --no-edit --cleanup=strip' : 'git commit',
    },
  });
}

function heldBackIn({ held }: Triage, commands: Commands): HeldBack[] {
  const listed = new Set<string>();
  return [...held].flatMap(([change, { folder, ...hazard }]) => {
    if (folder === undefined) return { ...placeOf(change, commands), ...hazard };
    if (listed.has(folder)) return [];
    listed.add(folder);
    return { path: `${commands.shown(folder)}/`, ...hazard };
  });
}

function placeOf({ path, from, part }: Change, commands: Commands): Omit<PlannedFile, 'change'> {
  return {
    path: commands.shown(path),
    ...(from !== undefined && { from: commands.shown(from) }),
    ...(part && { part }),
  };
}
