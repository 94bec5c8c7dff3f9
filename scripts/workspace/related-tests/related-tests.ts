import { foldName, stemOf } from '../module-name.ts';
import type { ProjectFiles } from '../project-files.ts';

export class RelatedTests {
  readonly #project: ProjectFiles;

  constructor(project: ProjectFiles) {
    this.#project = project;
  }

  of(source: string): string[] {
    const project = this.#project;
    return project
      .withRole('test')
      .filter(
        (test) =>
          foldName(stemOf(test)).replace(/^test|(test|spec)$/, '') === foldName(stemOf(source)),
      )
      .filter((test) => project.packageOf(test) === project.packageOf(source));
  }
}
