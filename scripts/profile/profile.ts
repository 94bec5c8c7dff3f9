// A project at a glance, read from its files. Nothing is executed.
import { join } from 'node:path';
import { portablePath } from '../workspace/paths.ts';
import type { ProjectFiles } from '../workspace/project/project-files.ts';
import { detectStacks } from '../workspace/stack/detect.ts';
import type { Commands } from '../workspace/stack/stack.ts';
import { entryPointsOf, type EntryPoint } from './entry-points.ts';
import { keyFoldersOf, type KeyFolder } from './folders.ts';
import { frameworksAmong } from './frameworks.ts';
import { languagesOf, ownCode } from './languages.ts';
import { isSample } from './roles.ts';
import type { Tally } from './tally.ts';
import { importUsage } from './usage.ts';

const MAX_MODULES = 50;
const MAX_PACKAGES = 20;

/** Paths count from the profiled folder, with `/`. */
export interface Profile {
  files: number;
  languages: Tally[];
  frameworks: string[];
  stacks: StackSummary[];
  entryPoints: EntryPoint[];
  folders: KeyFolder[];
  /** The project's own, each with the number of source files that import it. */
  modules: Tally[];
  /** Likewise, those from elsewhere. */
  packages: Tally[];
}

export interface StackSummary {
  folder: string;
  manager: string;
  workspaces: number;
  commands: Commands & { install: string };
}

export function profileOf(project: ProjectFiles): Profile {
  const code = ownCode(project);
  const usage = importUsage(project, code);
  return {
    files: project.all().length,
    languages: languagesOf(code),
    frameworks: frameworksAmong(usage.everyPackage),
    stacks: detectStacks(project.disk, project.root)
      .filter(({ folder, manifest }) => !isSample(project, join(folder, manifest)))
      .map((stack) => ({
        folder: portablePath(project.root, stack.folder),
        manager: stack.manager,
        workspaces: stack.workspaces.length,
        commands: { install: stack.install, ...stack.commands },
      })),
    entryPoints: entryPointsOf(project, usage.modules),
    folders: keyFoldersOf(project),
    modules: usage.modules.slice(0, MAX_MODULES),
    packages: usage.packages.slice(0, MAX_PACKAGES),
  };
}
