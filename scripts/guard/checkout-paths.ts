// `git checkout NAME` switches to a branch or overwrites a file, depending on which exists.
import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { pathOf } from '../syntax/invocations/invocation.ts';
import type { Options } from '../syntax/invocations/options.ts';
import { Disk } from '../workspace/disk.ts';
import { repositoryRoot } from '../workspace/git/repository.ts';

/** Forms that git allows in a path and in no name of a branch. */
const ONLY_A_PATH = /^[./]|^:\/?$|[*?[]|\/$/;

export function namesPaths(options: Options, cwd: string | undefined): boolean {
  const { operands, afterDashes, has } = options;
  if (has('--pathspec-from-file')) return true;
  if (afterDashes) return afterDashes.length > 0;
  const [first, second] = operands;
  if (!first || has('-b', '-B', '--orphan', '--detach', '-t', '--track')) return false;
  // An unknown word may be an option, or nothing at all.
  if (second) return operands.every(({ known }) => known) || ONLY_A_PATH.test(second.text);
  if (ONLY_A_PATH.test(first.text)) return true;

  const path = pathOf(first.text, cwd);
  return path !== undefined && existsSync(path) && !isBranch(first.text, path);
}

function isBranch(name: string, inside: string): boolean {
  const refs = [`refs/heads/${name}`, `refs/remotes/origin/${name}`];
  const gitFolder = join(repositoryRoot(inside) ?? inside, '.git');
  if (refs.some((ref) => existsSync(join(gitFolder, ref)))) return true;
  const packed = new Disk().text(join(gitFolder, 'packed-refs'))?.text ?? '';
  return refs.some((ref) => packed.includes(` ${ref}\n`));
}
