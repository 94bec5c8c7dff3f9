import { basename, dirname } from 'node:path';
import { SKILL_FILE } from '../../workspace/discovery/components.ts';
import type { SourceFile } from '../../workspace/disk.ts';
import type { Setup } from '../../workspace/discovery/setup.ts';
import type { Surroundings } from '../../workspace/script-files/called-scripts.ts';

/** Only a project knows the folder in which its commands will run. */
export function surroundingsOf(
  { kind, root, disk }: Setup,
  variables: Surroundings['variables'] = {},
): Surroundings {
  const project = kind === 'project' ? root : undefined;
  return {
    disk,
    workingFolder: project,
    repository: project && disk.boundary,
    variables: {
      CLAUDE_PROJECT_DIR: project,
      CLAUDE_PLUGIN_ROOT: kind === 'plugin' ? root : undefined,
      HOME: kind === 'user' && basename(root) === '.claude' ? dirname(root) : undefined,
      ...variables,
    },
  };
}

export function skillFolderOf({ path }: SourceFile): string | undefined {
  return basename(path) === SKILL_FILE ? dirname(path) : undefined;
}
