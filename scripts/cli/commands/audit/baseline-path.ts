import { existsSync, statSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { repositoryRoot } from '../../../workspace/git/repository.ts';
import { UserError } from '../../../workspace/user-error.ts';
import { DEFAULT_BASELINE } from './flags.ts';

/** The default one lies at the top of the repository, so that every subfolder finds it. */
export function baselinePath(name = DEFAULT_BASELINE): string {
  if (name === DEFAULT_BASELINE) return join(repositoryRoot(process.cwd()) ?? process.cwd(), name);
  if (existsSync(name) && statSync(name).isDirectory()) {
    throw new UserError(
      `--baseline takes a file, and ${name} is a folder. To audit it, name it before the flag.`,
    );
  }
  return resolve(name);
}
