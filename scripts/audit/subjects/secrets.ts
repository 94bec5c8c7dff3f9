// The credentials in a set-up. Each file is scanned once, for the rules and for the masks.
import { basename, dirname, join } from 'node:path';
import { findSecrets } from '../../secrets/scan.ts';
import type { SourceFile } from '../../workspace/disk.ts';
import { isForeign } from '../../workspace/discovery/folder-signs.ts';
import type { Setup } from '../../workspace/discovery/setup.ts';
import { pastTrackingOf, trackingOf } from '../../workspace/git/tracking.ts';
import { memoize } from '../../workspace/memoize.ts';
import { portablePath } from '../../workspace/paths.ts';
import { inventoryOf, type Inventory } from '../inventory.ts';

const ENV_FILE = /^\.env(\.|$)|\.env$/;

export const secretsIn = memoize(({ text }: SourceFile) => findSecrets(text));

/** Asking costs a run of git, so only a file that is at fault if tracked is asked about. */
export const tracking = memoize(({ path }: SourceFile) => trackingOf(path));
export const pastTracking = memoize(({ path }: SourceFile) => pastTrackingOf(path));

/** What Claude Code loads or runs, and what lies beside it and is shared with it. */
export const scannedFiles = memoize((setup: Setup): Inventory => {
  const inventory = inventoryOf([setup]);
  const addFolder = (noun: string, folder: string): void => {
    for (const { path } of setup.disk.filesUnder(folder)) {
      const isInstalled = portablePath(folder, path).split('/').slice(0, -1).some(isForeign);
      if (!inventory.has(path) && !isInstalled && !isPrivateEnvFile(path))
        inventory.set(path, noun);
    }
  };
  for (const { kind, file } of setup.components) {
    if (kind === 'skill') addFolder('supporting file', dirname(file.path));
  }
  // A hook's script may load its neighbours, which no settings name.
  if (setup.kind !== 'loose') addFolder('script', join(setup.componentFolder, 'hooks'));
  return inventory;
});

export const filesWithSecrets = memoize((setup: Setup): SourceFile[] =>
  [...scannedFiles(setup).keys()]
    .flatMap((path) => setup.disk.text(path) ?? [])
    .filter((file) => secretsIn(file).length > 0),
);

/** An env file that stays out of git is where a credential belongs. */
function isPrivateEnvFile(path: string): boolean {
  if (!ENV_FILE.test(basename(path))) return false;
  return ['untracked', 'no-repository'].includes(pastTrackingOf(path));
}
