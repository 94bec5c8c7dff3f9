import type { ProjectFiles } from '../../workspace/project/project-files.ts';
import { RelatedDocs } from '../../workspace/project/related-docs.ts';
import type { Change } from '../changes/change.ts';

/** For a source that owes a doc, its related docs. For any other, undefined. */
export function docsOwed(
  project: ProjectFiles,
  written: ReadonlySet<string>,
): (source: Change) => string[] | undefined {
  const docs = new RelatedDocs(project);
  const updated = [...written].filter((path) => project.roleByPath(path) === 'doc');
  return ({ path }) => {
    if (updated.some((doc) => docs.touchesOn(doc, path))) return undefined;
    const related = docs.of(path);
    const anyWillDo = related.length === 0;
    return updated.some((doc) => anyWillDo || related.includes(doc)) ? undefined : related;
  };
}
