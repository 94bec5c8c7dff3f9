import { dirname } from 'node:path';
import { importReader } from '../workspace/imports/imports.ts';
import { portablePath } from '../workspace/paths.ts';
import type { ProjectFiles } from '../workspace/project/project-files.ts';
import type { FileRole } from '../workspace/roles/by-path.ts';
import { ecosystemOf } from '../workspace/roles/ecosystem.ts';
import { liesAmongSources } from './roles.ts';
import { tally, type Tally } from './tally.ts';

interface Usage {
  modules: Tally[];
  packages: Tally[];
  /** Also those that only the project's configuration imports. */
  everyPackage: Tally[];
}

/** Tests are left out, since their helpers would outrank the modules that do the work. */
export function importUsage(project: ProjectFiles, code: readonly string[]): Usage {
  const importsOf = importReader(project);
  const withRole = (role: FileRole): string[] =>
    code.filter((path) => project.roleByPath(path) === role);
  const sources = withRole('source').map((path) => importsOf(path));
  const configuration = withRole('configuration')
    .filter((path) => liesAmongSources(project, path))
    .map((path) => importsOf(path));

  // Go imports a folder as a whole.
  const nameOf = (file: string): string =>
    file.endsWith('.go')
      ? `${portablePath(project.root, dirname(file))}/`
      : portablePath(project.root, file);
  const modules = sources.flatMap(({ files }) => [
    ...new Set(files.filter(ecosystemOf).map(nameOf)),
  ]);
  return {
    modules: tally(modules),
    packages: tally(sources.flatMap(({ packages }) => packages)),
    everyPackage: tally([...sources, ...configuration].flatMap(({ packages }) => packages)),
  };
}
