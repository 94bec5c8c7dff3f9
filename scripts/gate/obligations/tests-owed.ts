import { dirname, basename } from 'node:path';
import { withPlainLineEnds } from '../../syntax/span.ts';
import { git } from '../../workspace/git/git.ts';
import { repositoryRoot } from '../../workspace/git/repository.ts';
import type { ProjectFiles } from '../../workspace/project/project-files.ts';
import { inlineTestsOf } from '../../workspace/related-tests/inline-tests.ts';
import { testFinder } from '../../workspace/related-tests/related-tests.ts';
import type { Change } from '../changes/change.ts';
import { covers } from './runs/extent.ts';
import type { TestRun } from './runs/test-runs.ts';

/** For a source that owes a test, its related tests. For any other, undefined. */
export function testsOwed(
  project: ProjectFiles,
  written: ReadonlySet<string>,
  runs: TestRun[],
): (source: Change) => string[] | undefined {
  const testsOf = testFinder(project);
  return (source) => {
    const related = testsOf(source.path);
    const later = runs.filter(({ at }) => at >= source.changedAt);
    // `vitest related src/cart.ts` names the source, and finds the tests itself.
    const wasRun = (test: string): boolean =>
      later.some((run) => covers(run, test) || run.paths.includes(source.path));
    const wasChanged = (test: string): boolean =>
      test === source.path ? inlineTestsChanged(source, project) : written.has(test);
    return related.some(wasRun) || related.some(wasChanged) ? undefined : related;
  };
}

/** Only git knows what the tests were. Where it does not, they get the benefit of the doubt. */
function inlineTestsChanged({ path, status }: Change, project: ProjectFiles): boolean {
  if (status === 'added' || repositoryRoot(project.root) === undefined) return true;
  const text = project.textOf(path);
  const earlier = earlierText(path, text);
  return earlier === undefined || inlineTestsOf(path, earlier) !== inlineTestsOf(path, text);
}

/** The last committed version that differs, since the conversation may have committed its work. */
function earlierText(path: string, text: string): string | undefined {
  const [folder, name] = [dirname(path), basename(path)];
  const committed = git(folder, ['cat-file', 'blob', `HEAD:./${name}`]);
  if (committed === undefined || withPlainLineEnds(committed) !== withPlainLineEnds(text))
    return committed;
  const commit = git(folder, ['rev-list', '-1', 'HEAD', '--', `:(literal)${name}`])?.trim();
  return commit && git(folder, ['cat-file', 'blob', `${commit}^:./${name}`]);
}
