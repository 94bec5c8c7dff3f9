import { readFrontmatter } from '../host/frontmatter.ts';
import { outline, type Outline } from '../syntax/markdown.ts';
import type { SourceFile } from '../workspace/disk.ts';
import { memoize } from '../workspace/memoize.ts';
import type { ProjectFiles } from '../workspace/project/project-files.ts';

export interface Page {
  file: SourceFile;
  format: 'markdown' | 'rst';
  /** The repository around the page or, without one, the folder that was asked about. */
  project: ProjectFiles;
}

const MARKDOWN = /\.(md|mdx|markdown)$/i;
const RST = /\.rst$/i;

export function formatOf(path: string): Page['format'] | undefined {
  if (MARKDOWN.test(path)) return 'markdown';
  return RST.test(path) ? 'rst' : undefined;
}

/** A Markdown page's structure, from below its frontmatter on. */
export const outlineOf = memoize((file: SourceFile): Outline => {
  return outline(file.text, readFrontmatter(file).bodyStart);
});
