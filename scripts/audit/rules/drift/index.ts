import type { Rule } from '../../rule.ts';
import instructionsDiverged from './instructions-diverged.ts';
import instructionsDuplicated from './instructions-duplicated.ts';
import memoryLocalCommitted from './memory-local-committed.ts';
import memoryCommandMissing from './memory-command-missing.ts';
import memoryPackageManager from './memory-package-manager.ts';
import memoryPathMissing from './memory-path-missing.ts';
import memoryScriptMissing from './memory-script-missing.ts';
import pathsMatchNothing from './paths-match-nothing.ts';
import pathsPatternStale from './paths-pattern-stale.ts';
import personalFileNotIgnored from './personal-file-not-ignored.ts';

export default [
  memoryScriptMissing,
  memoryPathMissing,
  memoryPackageManager,
  memoryCommandMissing,
  pathsMatchNothing,
  pathsPatternStale,
  instructionsDiverged,
  instructionsDuplicated,
  memoryLocalCommitted,
  personalFileNotIgnored,
] satisfies Rule[];
