import { join } from 'node:path';
import { git, nulSeparated } from '../../workspace/git/git.ts';
import type { ProjectFiles } from '../../workspace/project/project-files.ts';
import { isLockfile } from '../../workspace/roles/dependency-files.ts';
import type { Baseline } from '../baseline.ts';
import type { Change } from './change.ts';
import { withMovesJoined } from './moves.ts';
import { trackedChanges } from './tracked.ts';
import { untrackedChanges } from './untracked.ts';

/** Committed, staged, unstaged and untracked alike, each as it now stands in the work tree. */
export function readChanges(baseline: Baseline, project: ProjectFiles): Change[] {
  const changes = withMovesJoined(
    trackedChanges(baseline),
    untrackedChanges(project.root, project.disk),
  );
  const declared = declaredGenerated(project.root, changes);
  return changes
    .map((change) => ({ ...change, mark: change.mark ?? markOf(change, project, declared) }))
    .sort((a, b) => (a.path < b.path ? -1 : 1));
}

function markOf(
  { path, status }: Change,
  project: ProjectFiles,
  declared: Map<string, boolean>,
): Change['mark'] {
  const file = join(project.root, path);
  if (status !== 'deleted' && project.disk.linkTarget(file) !== undefined) return 'link';
  if (isLockfile(path)) return 'lockfile';
  if (declared.has(path)) return declared.get(path) ? 'generated' : undefined;
  const role = project.roleOf(file);
  return role === 'generated' || role === 'vendored' ? role : undefined;
}

/** What .gitattributes says, either way, overrules a guess from a file's name or header. */
function declaredGenerated(root: string, changes: readonly Change[]): Map<string, boolean> {
  const paths = changes.map(({ path }) => `${path}\0`).join('');
  const fields = nulSeparated(
    git(root, ['check-attr', '-z', '--stdin', 'linguist-generated'], paths),
  );
  const declared = new Map<string, boolean>();
  for (let at = 0; at < fields.length; at += 3) {
    const [path = '', , value] = fields.slice(at, at + 3);
    if (value !== 'unspecified') declared.set(path, value === 'set' || value === 'true');
  }
  return declared;
}
