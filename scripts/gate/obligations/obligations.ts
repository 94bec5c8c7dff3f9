import type { Obligations } from '../../workspace/config/settings.ts';
import { pathMatcher } from '../../workspace/path-patterns.ts';
import { ProjectFiles } from '../../workspace/project-files.ts';
import { RelatedTests } from '../../workspace/related-tests/related-tests.ts';
import type { Change } from '../changes/change.ts';

export interface Owed {
  kind: 'tests' | 'docs';
  path: string;
  /** The tests or docs that there are for the file, the best first. */
  related: string[];
}

interface Work {
  sessionId: string;
  root: string;
  changes: Change[];
  obligations: Obligations;
  /** The shell text of the checks that have passed on the files as they are. */
  passedChecks: string[];
}

export function unmetObligations({ root, changes, obligations }: Work): Owed[] {
  const project = new ProjectFiles(root);
  const tests = new RelatedTests(project);
  const isExcluded = pathMatcher(root, obligations.exclude);
  const written = changes
    .filter(({ authored, status }) => authored && status !== 'deleted')
    .map(({ path }) => path);
  const hasDoc = written.some((path) => project.roleOf(path) === 'doc');
  return written
    .filter((path) => !isExcluded(path) && project.roleOf(path) === 'source')
    .flatMap((path) => {
      const owed: Owed[] = [];
      const related = obligations.tests ? tests.of(path) : [];
      if (obligations.tests && !related.some((test) => written.includes(test)))
        owed.push({ kind: 'tests', path, related });
      if (obligations.docs && !hasDoc) owed.push({ kind: 'docs', path, related: [] });
      return owed;
    });
}
