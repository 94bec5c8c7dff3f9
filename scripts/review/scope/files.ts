import { join } from 'node:path';
import { portablePath } from '../../workspace/paths.ts';
import type { ProjectFiles } from '../../workspace/project/project-files.ts';
import { testFinder } from '../../workspace/related-tests/related-tests.ts';
import type { Change } from '../change/change.ts';
import { checkFinder, type Check, type Rules } from './guidance.ts';

export interface ScopedFile extends Omit<Change, 'diff'> {
  added: number;
  removed: number;
  /** Besides those that apply to every file. */
  rules: string[];
  /** The closest few, the best first. */
  tests: string[];
  checks: Check[];
  /** It had uncommitted changes before the task, which its diff shows too. */
  wasPending?: boolean;
}

const MAX_TESTS = 3;

export function fileDescriber(project: ProjectFiles, rules: Rules): (change: Change) => ScopedFile {
  const testsOf = testFinder(project);
  const checksOf = checkFinder(project);
  return ({ diff, ...change }) => {
    const file = join(project.root, change.path);
    const tests = !change.mark && project.roleByPath(file) === 'source' ? testsOf(file) : [];
    return {
      ...change,
      added: diff.filter(({ sign }) => sign === '+').length,
      removed: diff.filter(({ sign }) => sign === '-').length,
      rules: rules.forFile(file),
      tests: tests.slice(0, MAX_TESTS).map((test) => portablePath(project.root, test)),
      checks: checksOf(file),
    };
  };
}
