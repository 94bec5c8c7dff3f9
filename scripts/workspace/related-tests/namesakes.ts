// A test is named after its source, and lies beside it or in a folder that mirrors the source's.
import { dirname } from 'node:path';
import { isWithin, portablePath } from '../paths.ts';
import { COMMON_NAME, foldName, stemOf } from '../project/module-name.ts';
import type { ProjectFiles } from '../project/project-files.ts';

/** Folders that sort files by kind, and so say nothing of what one is about. */
const STRUCTURAL =
  /^(src|source|lib|app|main|java|kotlin|scala|groovy|tests?|specs?|unit|integration|e2e|)$/;
const NAMELESS = /^(index|init|mod|)$/;
const TEST_MARK =
  /^test(_|(?=[A-Z]))|(^|[._-])((unit|int|integration|e2e)[._-])?(tests?|spec|cy|e2e|test-d)$|(Unit|Integration)?(Tests?|Spec|IT)$/;

/** The folders and the name that say what a file is about: `billing`, `invoice`. */
function topicOf(path: string, project: ProjectFiles, base: string): string[] {
  const stem = stemOf(path);
  const name = foldName(project.roleByPath(path) === 'test' ? stem.replace(TEST_MARK, '') : stem);
  const folders = portablePath(base, dirname(path)).split('/').map(foldName);
  const telling = folders.filter((folder) => !STRUCTURAL.test(folder));
  return NAMELESS.test(name) ? telling : [...telling, name];
}

/** The same for a source and for a test that is named after it. */
export function subjectOf(path: string, project: ProjectFiles): string {
  return topicOf(path, project, project.packageOf(path)).at(-1) ?? '';
}

/** Of the sources that share a test's subject, those which its place points to. */
export function nearestTo(test: string, sources: string[], project: ProjectFiles): string[] {
  const home = project.packageOf(test);
  const inPackage = sources.filter((source) => project.packageOf(source) === home);
  // A workspace may keep the tests of all its packages at the top.
  const candidates =
    inPackage.length > 0 ? inPackage : sources.filter((source) => isWithin(home, source));
  const topic = topicOf(test, project, home);
  const distances = candidates.map((source) =>
    dirname(source) === dirname(test) ? -1 : distance(topic, topicOf(source, project, home)),
  );
  const least = Math.min(...distances);
  // `utils` says little, so the test's folders must all fit, and lead into any other package.
  const isUnfounded = least >= 1 || (inPackage.length === 0 && topic.length < 2);
  if (isUnfounded && COMMON_NAME.test(topic.at(-1) ?? 'index')) return [];
  return candidates.filter((_, index) => distances[index] === least);
}

/** A folder of the test's that the source lacks weighs most: tests often leave out upper folders. */
function distance(test: string[], source: string[]): number {
  const lacking = test.filter((name) => !source.includes(name)).length;
  const surplus = source.filter((name) => !test.includes(name)).length;
  return lacking + surplus / (surplus + 1);
}
