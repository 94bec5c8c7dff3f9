// What the commands that change memory files have in common.
import { projectRoot } from '../workspace/config/project-root.ts';
import { loadProject, loadUser } from '../workspace/discovery/project.ts';
import type { SettingsFile, Setup } from '../workspace/discovery/setup.ts';
import { Disk } from '../workspace/disk.ts';
import {
  ChangeRefused,
  changeTo,
  readToChange,
  type FileChange,
} from '../workspace/writing/file-change.ts';

export type Scope = SettingsFile['scope'];

export interface Whereabouts {
  cwd: string;
  userFolder: string;
}

export interface MemoryPlan {
  /** In an order in which nothing is lost if the work stops half way. */
  changes: FileChange[];
  /** The file that holds the text in the end. */
  path: string;
  notes: string[];
}

/** Without the memory files of subfolders. */
export function setupFor(scope: Scope, { cwd, userFolder }: Whereabouts): Setup {
  if (scope === 'user') return loadUser(userFolder, new Disk());
  const root = projectRoot(cwd, userFolder);
  return loadProject(root, new Disk(root));
}

/** The change that makes a new file. There is none if the file already holds just this text. */
export function creation(disk: Disk, path: string, text: string, wayOut: string): FileChange[] {
  const before = readToChange(disk, path);
  const change = changeTo(path, before, text);
  if (before && change) throw new ChangeRefused({ path }, `This file exists. ${wayOut}`);
  return change ? [change] : [];
}
