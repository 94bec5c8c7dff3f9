import { contentOf } from '../../../workspace/git/content.ts';
import { UNKNOWN } from '../records.ts';
import type { ListedFile } from './listing.ts';
import { mayBeSince, stampOf, statsOf } from './stamps.ts';

/** What a file held. While its stamp stays the same, it need not be read again. */
export type Sighting = [content: string, stamp?: string];

/** By absolute path. */
export type Inventory = Map<string, Sighting>;

/** Beyond these a file is known by its stamp alone, so that a folder of data holds nobody up. */
const MAX_READ_BYTES = 16 * 1024 * 1024;
const MAX_READING_MS = 3000;

export function takeInventory(files: ListedFile[], previous: Inventory): Inventory {
  const began = Date.now();
  const inventory: Inventory = new Map();
  for (const { path, indexed, isClean } of files) {
    const sighting: Sighting | undefined =
      isClean && indexed ? [indexed] : lookAt(path, previous.get(path), began);
    if (sighting) inventory.set(path, sighting);
  }
  return inventory;
}

export function isSameSighting(a: Sighting | undefined, b: Sighting | undefined): boolean {
  return a?.[0] === b?.[0] && a?.[1] === b?.[1];
}

function lookAt(path: string, known: Sighting | undefined, began: number): Sighting | undefined {
  const stats = statsOf(path);
  if (!stats || stats.isDirectory()) return undefined;
  const stamp = stampOf(stats);
  if (known?.[1] === stamp) return known;
  if (stats.size > MAX_READ_BYTES || Date.now() - began > MAX_READING_MS) return [UNKNOWN, stamp];
  // A second write within this tick would leave the stamp as it is.
  return mayBeSince(stats.ctimeMs, began) ? [contentOf(path)] : [contentOf(path), stamp];
}
