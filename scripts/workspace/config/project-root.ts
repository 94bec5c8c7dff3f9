import { existsSync } from 'node:fs';
import { dirname } from 'node:path';
import { realPath } from '../disk.ts';
import { repositoryRoot } from '../git/repository.ts';
import { upFrom } from '../paths.ts';
import { UserError } from '../user-error.ts';
import { projectConfigPath } from './config-path.ts';

/** The nearest folder with a claire.yaml, else with a `.claude`, else the top of the repository. */
export function projectRoot(cwd: string, userFolder: string): string {
  const claudeFolder = (folder: string): string => dirname(projectConfigPath(folder));
  // Commands in the user's own file run in every project, and without approval.
  const isHome = (folder: string): boolean =>
    resolved(claudeFolder(folder)) === resolved(userFolder);
  const way = upFrom(cwd, repositoryRoot(cwd) ?? cwd);
  // A repository of dotfiles in the home folder does not make one project of all below it.
  const folders = way.some(isHome) ? [cwd] : way;
  if (folders.some(isHome)) {
    throw new UserError(
      "This folder's .claude holds your own settings for all projects. Run this in a project.",
    );
  }
  return (
    folders.find((folder) => existsSync(projectConfigPath(folder))) ??
    folders.find((folder) => existsSync(claudeFolder(folder))) ??
    folders.at(-1) ??
    cwd
  );
}

function resolved(path: string): string {
  return realPath(path) ?? path;
}
