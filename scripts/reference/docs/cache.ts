// One file holds a page and all that is known of it, so one rename replaces both together.
import { readdirSync, rmSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { readStored, stateFolder, writePrivately } from '../../workspace/state/state-folder.ts';
import type { Page } from './pages.ts';

export interface Copy {
  url: string;
  /** When the site last sent or confirmed the text, in ISO 8601. */
  checkedAt: string;
  etag?: string;
  lastModified?: string;
  text: string;
}

const FORMAT_VERSION = 1;
export const FRESH_HOURS = 24;
const FRESH_MS = FRESH_HOURS * 60 * 60 * 1000;

/** What a write leaves behind when it is killed before its rename. */
const UNFINISHED_WRITE = /\.json\.\d+$/;

export function cacheFolder(env: NodeJS.ProcessEnv): string {
  return stateFolder('docs', env);
}

/** A file that is damaged, or in another format, counts as none. */
export function readCopy(folder: string, page: Page): Copy | undefined {
  try {
    const stored: unknown = JSON.parse(readStored(join(folder, `${page}.json`)) ?? '');
    return isCopy(stored) ? stored : undefined;
  } catch {
    return undefined;
  }
}

export function writeCopy(folder: string, page: Page, copy: Copy): void {
  const stored = JSON.stringify({ version: FORMAT_VERSION, ...copy });
  writePrivately(join(folder, `${page}.json`), stored);
  pruneUnfinishedWrites(folder);
}

/** A time in the future means that the clock was changed, so the age is unknown. */
export function isFresh(copy: Copy, url: string): boolean {
  const age = Date.now() - Date.parse(copy.checkedAt);
  return copy.url === url && age >= 0 && age < FRESH_MS;
}

/** Pages are never pruned: there are few, and offline an old one is better than none. */
function pruneUnfinishedWrites(folder: string): void {
  for (const name of readdirSync(folder).filter((file) => UNFINISHED_WRITE.test(file))) {
    const path = join(folder, name);
    const stats = statSync(path, { throwIfNoEntry: false });
    if (stats && Date.now() - stats.mtimeMs > FRESH_MS) rmSync(path, { force: true });
  }
}

function isCopy(stored: unknown): stored is Copy {
  const {
    version,
    url,
    checkedAt,
    text,
    etag = '',
    lastModified = '',
  } = stored as Record<string, unknown>;
  const fields = [url, checkedAt, text, etag, lastModified];
  return version === FORMAT_VERSION && fields.every((field) => typeof field === 'string');
}
