import type { Obligations } from '../../workspace/config/settings.ts';
import { pathMatcher } from '../../workspace/path-patterns.ts';
import { ProjectFiles } from '../../workspace/project/project-files.ts';
import type { Change } from '../changes/change.ts';
import { docsOwed } from './docs-owed.ts';
import { recordedRuns, runsOfCheck } from './runs/test-runs.ts';
import { testsOwed } from './tests-owed.ts';
import { isWaived, OBLIGATION_KINDS, type ObligationKind } from './waivers.ts';

export interface Owed {
  kind: ObligationKind;
  path: string;
  /** The tests or docs that there are for the file, the best first. */
  related: string[];
}

interface Work {
  sessionId: string;
  root: string;
  changes: Change[];
  obligations: Obligations;
  /** The shell text of the checks that have run on the files as they are. */
  finishedChecks: string[];
}

export function unmetObligations(work: Work): Owed[] {
  const { sessionId, root, changes, obligations, finishedChecks } = work;
  const kinds = OBLIGATION_KINDS.filter((kind) => obligations[kind]);
  if (kinds.length === 0) return [];

  const project = new ProjectFiles(root);
  const isExcluded = pathMatcher(root, obligations.exclude);
  const own = changes.filter(({ authored, status }) => authored && status !== 'deleted');
  const sources = own.filter(({ path }) => !isExcluded(path) && project.roleOf(path) === 'source');
  if (sources.length === 0) return [];

  const written = new Set(own.map(({ path }) => path));
  const runs = [
    ...recordedRuns(sessionId),
    ...finishedChecks.flatMap((command) => runsOfCheck(command, project)),
  ];
  const owedBy = { tests: testsOwed(project, written, runs), docs: docsOwed(project, written) };
  return kinds.flatMap((kind) =>
    sources.flatMap((source) => {
      const related = isWaived(source.path, kind) ? undefined : owedBy[kind](source);
      return related ? { kind, path: source.path, related } : [];
    }),
  );
}
