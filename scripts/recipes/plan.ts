import { pathFromCwd } from '../workspace/paths.ts';
import type { PlannedChange } from '../workspace/writing/file-change.ts';

export interface RecipePlan {
  /** In an order that never leaves a hook without its script. */
  changes: PlannedChange[];
  notes: string[];
  /** To be called once the changes are written. */
  onWritten: () => void;
}

export function keptNote(path: string, reason: string): string {
  return `Kept ${pathFromCwd(path)}: ${reason}`;
}
