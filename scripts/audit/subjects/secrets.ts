// The credentials in a set-up. Each file is scanned once, for the rules and for the masks.
import { findSecrets } from '../../secrets/scan.ts';
import type { SourceFile } from '../../workspace/disk.ts';
import { filesOf, type Setup } from '../../workspace/discovery/setup.ts';
import { trackingOf } from '../../workspace/tracking.ts';
import { memoize } from '../memoize.ts';
import { instructionFiles } from './instructions.ts';
import { launchedScripts } from './launches.ts';

export const secretsIn = memoize(({ text }: SourceFile) => findSecrets(text));

/** Asking costs a run of git, so only a file that is at fault if tracked is asked about. */
export const tracking = memoize(({ path }: SourceFile) => trackingOf(path));

export const filesWithSecrets = memoize((setup: Setup): SourceFile[] => {
  const reached = [...instructionFiles(setup), ...launchedScripts(setup)];
  const files = new Set([...filesOf(setup), ...reached.flatMap(({ file }) => file ?? [])]);
  return [...files].filter((file) => secretsIn(file).length > 0);
});
