import type { Case } from '../../../scripts/dev/cases.ts';
import { Disk } from '../../../scripts/workspace/disk.ts';
import { portablePath } from '../../../scripts/workspace/paths.ts';
import { detectStacks } from '../../../scripts/workspace/stack/detect.ts';
import { inProject } from '../../support/cli.ts';

export type Files = Case['files'];

export function detect(files: Files) {
  return inProject(files, ({ root }) =>
    detectStacks(new Disk(root), root).map((stack) => ({
      ...stack,
      ...stack.commands,
      folder: portablePath(root, stack.folder),
      workspaces: stack.workspaces.map((path) => portablePath(root, path)),
      formatFile: stack.fileCommands.format?.run,
    })),
  );
}

export const json = JSON.stringify;
export const npm = (manifest: object) => ({ 'package.json': json(manifest) });
export const JEST = { scripts: { test: 'jest' } };
