// Where reading starts: what the manifests declare, and what each language starts by convention.
import { sourceFileAt } from '../workspace/imports/node/source-file.ts';
import { portablePath } from '../workspace/paths.ts';
import type { ProjectFiles } from '../workspace/project/project-files.ts';
import { declarationsIn, type Declaration } from './declared-entry-points.ts';
import { liesAmongSources } from './roles.ts';
import type { Tally } from './tally.ts';

const MAX_OF_A_KIND = 8;

export interface EntryPoint {
  path: string;
  kind: Declaration['kind'];
}

/** From the folder of the file's package. */
const PROGRAM_PATH =
  /^(src\/(main|bin\/[^/]+(\/main)?)\.rs|(src\/)?\w+\/__main__\.py|(src\/|app\/)?(manage|main|app)\.py|config\.ru|exe\/[^/]+)$/;
const LIBRARY_PATH = /^(src\/lib\.rs|(src\/)?\w+\/__init__\.py)$/;
const MAIN_FUNCTION: [extension: RegExp, declaration: RegExp][] = [
  [/\.go$/, /^func main\(\)/m],
  [/\.(java|kt)$/, /^[ \t]*(fun|public static void) main\(/m],
];

/** The outermost programs, then the libraries that are imported most. */
export function entryPointsOf(project: ProjectFiles, modules: readonly Tally[]): EntryPoint[] {
  const found = [
    ...project.all().flatMap((path) => conventional(path, project)),
    ...declared(project),
  ]
    .filter(({ path }) => liesAmongSources(project, path))
    .map(({ path, kind }) => [portablePath(project.root, path), kind] as const);
  const entryPoints = [...new Map(found)]
    .map(([path, kind]) => ({ path, kind }))
    .sort((a, b) => a.path.split('/').length - b.path.split('/').length);
  const importers = new Map(modules.map(({ name, files }) => [name, files]));
  const libraries = entryPoints
    .filter(({ kind }) => kind === 'library')
    .sort((a, b) => (importers.get(b.path) ?? 0) - (importers.get(a.path) ?? 0));
  const programs = entryPoints.filter(({ kind }) => kind === 'program');
  return [programs, libraries].flatMap((ranked) => ranked.slice(0, MAX_OF_A_KIND));
}

function conventional(path: string, project: ProjectFiles): EntryPoint[] {
  const way = portablePath(project.packageOf(path), path);
  if (PROGRAM_PATH.test(way)) return [{ path, kind: 'program' }];
  if (LIBRARY_PATH.test(way)) return [{ path, kind: 'library' }];
  const main = MAIN_FUNCTION.find(([extension]) => extension.test(path))?.[1];
  if (!main || project.roleByPath(path) !== 'source') return [];
  return main.test(project.textOf(path)) ? [{ path, kind: 'program' }] : [];
}

function declared(project: ProjectFiles): EntryPoint[] {
  const sources = { project, files: new Set(project.all()) };
  return project
    .manifests()
    .filter((manifest) => liesAmongSources(project, manifest))
    .flatMap((manifest) => declarationsIn(manifest, project.disk))
    .flatMap(({ kind, candidates }) => {
      const path = candidates.map((candidate) => sourceFileAt(sources, candidate)).find(Boolean);
      return path === undefined ? [] : { path, kind };
    });
}
