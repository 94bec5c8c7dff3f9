import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { upFrom } from '../paths.ts';

/** The top of the git work tree that holds `folder`, found without running git. */
export function repositoryRoot(folder: string): string | undefined {
  return upFrom(folder).find((candidate) => existsSync(join(candidate, '.git')));
}
