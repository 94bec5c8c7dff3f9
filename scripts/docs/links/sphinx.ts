// What Sphinx resolves beyond the page and its folder.
import { dirname, join } from 'node:path';
import { memoize } from '../../workspace/memoize.ts';
import { upFrom } from '../../workspace/paths.ts';
import type { ProjectFiles } from '../../workspace/project/project-files.ts';
import type { Page } from '../page.ts';

const LABEL = /^\(([^\s()]+)\)=|^\.\. _([^\s:]+):/gm;

/** With intersphinx, a page in a folder that this manual lacks may be another manual's. */
export function mayBeInOtherManual({ file, project }: Page, path: string): boolean {
  return (
    project.disk.kind(dirname(path)) === 'missing' &&
    upFrom(dirname(file.path), project.root).some((folder) =>
      project.textOf(join(folder, 'conf.py')).includes('intersphinx_mapping'),
    )
  );
}

/** In MyST, `#label` finds its label on any page. */
export const labelsIn = memoize((project: ProjectFiles): Set<string> => {
  const texts = project.withRole('doc').map((path) => project.textOf(path));
  const labels = texts.flatMap((text) => [...text.matchAll(LABEL)]);
  return new Set(labels.map((match) => match[1] ?? match[2] ?? ''));
});
