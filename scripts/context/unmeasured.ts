// What may load although claire does not read it, since it lies outside the repository.
import type { Setup } from '../workspace/discovery/setup.ts';
import { ImportGraph } from '../workspace/loading/import-graph.ts';
import type { ContextReport } from './report.ts';
import type { Survey } from './survey.ts';

type Unmeasured = NonNullable<ContextReport['unmeasured']>;

export function unmeasuredFiles(survey: Survey): Unmeasured {
  const { projects, nested } = survey.sources;
  return [...projects, ...nested].flatMap((setup) => [
    ...setup.unreadable.map(({ path, fault, excess }) => ({
      path: survey.shown(path),
      reason:
        excess ??
        (fault === 'outside' ? 'it links out of the repository' : 'it cannot be read as text'),
    })),
    ...importsPastLimits(setup, survey),
    ...importsFromOutside(setup, survey),
  ]);
}

function importsPastLimits(setup: Setup, survey: Survey): Unmeasured {
  return new ImportGraph(setup).files.flatMap(({ file, excess }) =>
    excess
      ? { path: survey.shown(file.path), reason: `its imports were not followed: ${excess}` }
      : [],
  );
}

function importsFromOutside(setup: Setup, survey: Survey): Unmeasured {
  return new ImportGraph(setup).files.flatMap(({ file, imports }) =>
    imports
      // `@/x` is nearly always a module alias.
      .filter(({ path }) => !path.startsWith('/'))
      .filter(({ target }) => target === undefined || setup.disk.kind(target) === 'outside')
      .map(({ path }) => ({
        path,
        reason: `${survey.shown(file.path)} imports it from outside: it loads if you approve that`,
      })),
  );
}
