// Repositories that hold nobody's work, such as a template that was just cloned.
import { existsSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { sep } from 'node:path';
import { gitCallOf } from '../../syntax/invocations/git-call.ts';
import { pathOf, type Invocation } from '../../syntax/invocations/invocation.ts';
import { readOptions } from '../../syntax/invocations/options.ts';
import { realPath } from '../../workspace/disk.ts';
import { isWithin } from '../../workspace/paths.ts';
import type { Call } from '../policy.ts';
import { entryPath } from '../writes/locate.ts';
import type { Deletion } from './deleted-paths.ts';

const CLONE_OPTIONS = { valued: '-b -o -c -j --branch --origin --config --depth --filter --jobs' };
const MAX_LOOKED_BACK = 20;

export function isThrowAway({ target, cwd }: Deletion, remover: Invocation, call: Call): boolean {
  const path = pathOf(target.text, cwd);
  if (path === undefined) return false;
  if (isScratch(path, call.root)) return true;
  // A clone onto a repository fails, and leaves the `.git` that was there.
  if (existsSync(path)) return false;
  const position = call.invocations.indexOf(remover);
  return call.invocations
    .slice(Math.max(0, position - MAX_LOOKED_BACK), position)
    .some((earlier) => pathOf('.git', folderClonedBy(earlier)) === path);
}

function isScratch(path: string, root: string): boolean {
  // On macOS /tmp is a link to /private/tmp, and either path may be spelled either way.
  const holds = (folder: string): boolean =>
    isWithin(folder, entryPath(path)) && !isWithin(folder, realPath(root) ?? root);
  const isInstalled = path.split(sep).includes('node_modules') && !root.includes('node_modules');
  return isInstalled || ['/tmp', tmpdir()].some((folder) => holds(realPath(folder) ?? folder));
}

function folderClonedBy(invocation: Invocation): string | undefined {
  const git = gitCallOf(invocation);
  if (git?.subcommand !== 'clone') return undefined;
  const [source, folder] = readOptions(git.args, CLONE_OPTIONS).operands;
  const name = source?.text
    .split(/[/:]/)
    .findLast(Boolean)
    ?.replace(/\.git$/, '');
  return pathOf(folder?.text ?? name ?? '', git.cwd);
}
