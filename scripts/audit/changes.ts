import { basename } from 'node:path';
import { realPath } from '../workspace/disk.ts';
import { upFrom } from '../workspace/paths.ts';
import type { Finding } from './finding.ts';

export interface ChangeFilter {
  /** Whether this file, or anything in this folder, has changed. */
  touches: (path: string) => boolean;
  /** Also true where the faulty text names a changed file: deleting a script breaks its hook. */
  concerns: (finding: Finding) => boolean;
}

export function changeFilter(changed: readonly string[]): ChangeFilter {
  const paths = new Set(changed.flatMap((path) => upFrom(path)));
  const names = new Set(changed.map((path) => basename(path)));
  const touches = (path: string): boolean => paths.has(path) || paths.has(realPath(path) ?? path);
  const namesIn = ({ excerpt, column }: Finding): string[] =>
    excerpt?.text.slice(column - 1, column - 1 + excerpt.width).match(/[^\s/\\"'`@(),;]+/g) ?? [];
  return {
    touches,
    concerns: (finding) =>
      touches(finding.path) || namesIn(finding).some((name) => names.has(name)),
  };
}
