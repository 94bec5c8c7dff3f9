import { projectConfigPath } from '../workspace/config/config-path.ts';
import { projectRoot } from '../workspace/config/project-root.ts';
import { Disk } from '../workspace/disk.ts';
import { detectStacks } from '../workspace/stack/detect.ts';
import type { Stack } from '../workspace/stack/stack.ts';
import type { FileChange } from '../workspace/writing/file-change.ts';
import { planConfig } from './config-change.ts';
import { propose } from './proposal.ts';
import { sectionsOf } from './sections.ts';
import { planSettings, type SkippedRule } from './settings-change.ts';
import { templateFor, type Template } from './templates.ts';

export interface InitRequest {
  cwd: string;
  userFolder: string;
  template: Template | undefined;
}

export interface InitPlan {
  stacks: Stack[];
  changes: FileChange[];
  /** The sections of claire.yaml that were there, and stay as they are. */
  kept: string[];
  skipped: SkippedRule[];
  hasChecks: boolean;
  /** The change adds commands, which do not run until the user approves them. */
  needsTrust: boolean;
}

/** Writes nothing. Throws `ChangeRefused` for a file that cannot be added to. */
export function planInit({ cwd, userFolder, template }: InitRequest): InitPlan {
  const root = projectRoot(cwd, userFolder);
  const disk = new Disk(root);
  const stacks = detectStacks(disk, root);
  const proposal = propose(root, stacks);
  const sections = sectionsOf(proposal);
  const { change, kept } = planConfig(disk, projectConfigPath(root), sections);
  const settings =
    template && planSettings(disk, { root, userFolder }, templateFor(template, stacks));
  return {
    stacks,
    changes: [change, settings?.change].filter((planned) => planned !== undefined),
    kept,
    skipped: settings?.skipped ?? [],
    hasChecks: proposal.checks.length > 0,
    needsTrust: sections.some(({ key }) => key !== 'guard' && !kept.includes(key)),
  };
}
