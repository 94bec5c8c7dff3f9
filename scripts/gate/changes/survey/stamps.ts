// A file's ctime moves with every write or rename, and no program can set it back.
import { lstatSync, type Stats } from 'node:fs';

/** The clock that stamps files lags the real one by up to a tick of the system's timer. */
const TICK_MS = 20;
/** FAT counts in steps of two seconds; HFS+, ext3 and some network disks in whole seconds. */
const COARSE_TICK_MS = 2000;

export function statsOf(path: string): Stats | undefined {
  try {
    return lstatSync(path, { throwIfNoEntry: false });
  } catch {
    return undefined;
  }
}

/** Whether a time that the disk has noted may lie at or after `moment`. */
export function mayBeSince(diskTime: number, moment: number): boolean {
  return diskTime >= moment - (diskTime % 1000 === 0 ? COARSE_TICK_MS : TICK_MS);
}

/** Differs once the file is written, unless that is within the same tick. */
export function stampOf({ ctimeMs, size }: Stats): string {
  return `${Math.round(ctimeMs * 1000).toString(36)}.${size.toString(36)}`;
}
