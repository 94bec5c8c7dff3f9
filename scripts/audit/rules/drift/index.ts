import type { Rule } from '../../rule.ts';
import instructionsDiverged from './instructions-diverged.ts';
import instructionsDuplicated from './instructions-duplicated.ts';
import memoryLocalCommitted from './memory-local-committed.ts';
import pathsMatchNothing from './paths-match-nothing.ts';
import pathsPatternStale from './paths-pattern-stale.ts';
import personalFileNotIgnored from './personal-file-not-ignored.ts';

export default [
  pathsMatchNothing,
  pathsPatternStale,
  instructionsDiverged,
  instructionsDuplicated,
  memoryLocalCommitted,
  personalFileNotIgnored,
] satisfies Rule[];
