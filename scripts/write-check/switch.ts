import { dirname, join } from 'node:path';
import { nodeAt } from '../syntax/tree.ts';
import { readConfig } from '../workspace/config/config-file.ts';
import { userConfigFolder } from '../workspace/config/config-folder.ts';
import { Disk } from '../workspace/disk.ts';
import { repositoryRoot } from '../workspace/git/repository.ts';
import { upFrom } from '../workspace/paths.ts';

/** The nearest `audit.onWrite` above a file decides, then the user's own. */
export function isSwitchedOn(path: string): boolean {
  const disk = new Disk();
  const projects = upFrom(dirname(path), repositoryRoot(dirname(path)));
  const setting = [...projects.map((folder) => join(folder, '.claude')), userConfigFolder()]
    .map((folder) => nodeAt(readConfig(disk, folder)?.root, 'audit', 'onWrite'))
    .find((node) => node?.type === 'boolean');
  return setting?.value ?? true;
}
