// What a change is measured from.
import { forkPoint, workTreeOf } from '../workspace/git/changed-files.ts';
import { git } from '../workspace/git/git.ts';
import { gitStatus } from '../workspace/git/status.ts';

export interface Baseline {
  /** The top of the work tree. */
  root: string;
  /** Undefined where there is no earlier commit, so that every file is new. */
  commit: string | undefined;
  /** What is under review, as a phrase. */
  subject: string;
  /** A ref that would take in the commits of this branch too. */
  wider?: string;
}

/** Where work is merged, on the remote and here. Of each list, the first that exists counts. */
const TRUNKS = [
  ['origin/HEAD', 'origin/main', 'origin/master'],
  ['main', 'master', 'trunk'],
];

/** Without `ref`: what is uncommitted, or else the branch's own commits, or else the last commit. */
export function baselineOf(folder: string, ref?: string): Baseline {
  const root = workTreeOf(folder);
  if (ref !== undefined)
    return { root, commit: forkPoint(root, ref), subject: `changes since ${ref}` };
  const { head, entries } = gitStatus(root);
  const fork = head === undefined ? undefined : forkFromTrunk(root, head);
  if (entries.length > 0 || head === undefined) {
    return {
      root,
      commit: head,
      subject: 'uncommitted changes',
      ...(fork && { wider: fork.trunk }),
    };
  }
  if (fork) return { root, commit: fork.commit, subject: `the commits that ${fork.trunk} lacks` };
  const parent = commitAt(root, 'HEAD^');
  return {
    root,
    commit: parent,
    subject: parent ? 'the last commit' : 'all files (there is no earlier commit)',
  };
}

/** Of a trunk and its remote copy, either may lag, so the fork that is nearest to HEAD counts. */
function forkFromTrunk(root: string, head: string): { trunk: string; commit: string } | undefined {
  const forks = TRUNKS.flatMap((names) => {
    const trunk = names.find((name) => commitAt(root, name));
    if (trunk === undefined) return [];
    const commit = git(root, ['merge-base', trunk, head])?.trim();
    if (commit === undefined || commit === head) return [];
    return {
      trunk,
      commit,
      distance: Number(git(root, ['rev-list', '--count', `${commit}..${head}`])),
    };
  });
  return forks.sort((a, b) => a.distance - b.distance)[0];
}

/** The file as it was before the change, if there was one. */
export function textBefore({ root, commit }: Baseline, path: string): string | undefined {
  return commit === undefined ? undefined : git(root, ['cat-file', 'blob', `${commit}:${path}`]);
}

function commitAt(root: string, name: string): string | undefined {
  return git(root, ['rev-parse', '--verify', '--quiet', name])?.trim();
}
