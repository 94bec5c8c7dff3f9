import type { SourceFile } from '../disk.ts';
import type { Audience } from './audience.ts';
import type { RepositoryIndex } from './repository-index.ts';

/** A page, and where it stands. */
export interface Reading {
  file: SourceFile;
  repository: RepositoryIndex;
  audience: Audience;
  /** The folders from which it may count a path: its own, then each one above. */
  bases: string[];
}
