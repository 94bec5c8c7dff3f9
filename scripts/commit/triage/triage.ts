// Decides which of a failed hook's complaints are few enough to mend by hand.
import { resolve } from 'node:path';
import { Disk } from '../../workspace/disk.ts';
import { git, nulSeparated } from '../../workspace/git/git.ts';
import { repositoryRoot } from '../../workspace/git/repository.ts';
import { groupBy } from '../../workspace/group-by.ts';
import { portablePath } from '../../workspace/paths.ts';
import { UserError } from '../../workspace/user-error.ts';
import { countViolations, type Identify } from './violations.ts';

export const LIMITS = { perFile: 15, files: 5, total: 25 };

export interface FaultyFile {
  /** From the working folder. */
  path: string;
  violations: number;
}

export interface Triage {
  mend: FaultyFile[];
  leave: FaultyFile[];
}

/** Only staged files count. Those with the fewest violations come first, so that most get mended. */
export function triage(output: string, cwd: string): Triage {
  const root = repositoryRoot(cwd);
  const staged = root && git(root, ['diff', '--cached', '--name-only', '-z']);
  if (root === undefined || staged === undefined)
    throw new UserError('This folder is not in a git repository.');

  const files = [...countViolations(output, identifier(root, nulSeparated(staged)))]
    .map(([path, violations]) => ({ path: portablePath(cwd, resolve(root, path)), violations }))
    .sort((a, b) => a.violations - b.violations);
  let total = 0;
  const mend = files.slice(0, LIMITS.files).filter(({ violations }) => {
    total += violations;
    return violations <= LIMITS.perFile && total <= LIMITS.total;
  });
  return { mend, leave: files.slice(mend.length) };
}

/** A tool prints a path in full, from the top, or from the package in which it ran. */
function identifier(root: string, staged: string[]): Identify {
  const disk = new Disk(root);
  const byName = groupBy(staged, (file) => [nameIn(file)]);
  return (printed) => {
    const namesakes = byName.get(nameIn(printed));
    if (!namesakes) return undefined;
    const path = portablePath(root, resolve(root, printed));
    if (namesakes.includes(path)) return path;
    if (disk.kind(resolve(root, path)) === 'file') return undefined;
    const [only, other] = namesakes.filter((file) => file.endsWith(`/${path}`));
    return other === undefined ? only : undefined;
  };
}

function nameIn(path: string): string {
  return path.split(/[/\\]/).at(-1) ?? path;
}
