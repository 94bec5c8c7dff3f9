// Files as they will be after a fix, or as they were before an edit. A Disk with a draft shows them so.
import type { DecodedText } from '../syntax/encoding.ts';

/** Keyed by real path, since one file may be reached through several links. */
export interface Draft {
  texts: Map<string, DecodedText>;
  executables: Set<string>;
  absent: Set<string>;
}

export function emptyDraft(): Draft {
  return { texts: new Map(), executables: new Set(), absent: new Set() };
}
