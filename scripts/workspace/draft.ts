// Changes that are planned and not yet written. A Disk with a draft shows the files as they will be.
import type { DecodedText } from '../syntax/encoding.ts';

/** Keyed by real path, since one file may be reached through several links. */
export interface Draft {
  texts: Map<string, DecodedText>;
  executables: Set<string>;
}

export function emptyDraft(): Draft {
  return { texts: new Map(), executables: new Set() };
}
