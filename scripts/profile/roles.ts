// What a file is for, as far as a summary of the project is concerned.
import { dirname, join } from 'node:path';
import { portablePath } from '../workspace/paths.ts';
import type { ProjectFiles } from '../workspace/project/project-files.ts';
import type { FileRole } from '../workspace/roles/by-path.ts';

/** Working code, but small apps to try things in or to copy, which would crowd out the product. */
const SAMPLE_FOLDER = /^((?!src\/)[^/]+\/)*(playgrounds?|templates?-[^/]+)\//;

export function roleIn(project: ProjectFiles, path: string): FileRole {
  const role = project.roleByPath(path);
  return role === 'source' && isSample(project, path) ? 'example' : role;
}

export function isSample(project: ProjectFiles, path: string): boolean {
  return SAMPLE_FOLDER.test(portablePath(project.root, path));
}

/** Whether a plain source file beside it would count as one: not among tests or examples. */
export function liesAmongSources(project: ProjectFiles, path: string): boolean {
  return roleIn(project, join(dirname(path), 'module.ts')) === 'source';
}
