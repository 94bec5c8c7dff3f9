import type { ProjectFiles } from '../project/project-files.ts';

const MAX_SEGMENTS = 32;

/** A file of the project, or the name of a package from elsewhere. */
export type Target = { file: string } | { package: string };

export interface Sources {
  project: ProjectFiles;
  /** Every file that git does not ignore. */
  files: ReadonlySet<string>;
  /** The folders of the project's own packages that have a manifest of this kind. */
  packagesWith: (manifest: RegExp) => string[];
}

/** Made once for a project, so that it can index it. It is then given one file at a time. */
export type Resolver = (sources: Sources) => (path: string, text: string) => Target[];

/** The first candidate that is a file of the project. */
export function firstFile({ files }: Sources, candidates: readonly string[]): Target | undefined {
  const file = candidates.find((candidate) => files.has(candidate));
  return file === undefined ? undefined : { file };
}

/** `a b c`, then `a b`, then `a`: an import may end in names that lie inside a module. */
export function prefixesOf(segments: readonly string[]): string[][] {
  return segments
    .slice(0, MAX_SEGMENTS)
    .map((_, index) => segments.slice(0, index + 1))
    .reverse();
}
