import { dirname } from 'node:path';
import { markdownExcess } from '../syntax/limits.ts';
import { cached } from '../workspace/cached.ts';
import { Disk, type DiskEntry, pastLimit, type Unreadable } from '../workspace/disk.ts';
import type { Draft } from '../workspace/draft.ts';
import { unignoredUnder } from '../workspace/git/gitignore.ts';
import { repositoryRoot } from '../workspace/git/repository.ts';
import { isWithin } from '../workspace/paths.ts';
import { ProjectFiles } from '../workspace/project/project-files.ts';
import { formatOf, type Page } from './page.ts';

export interface FoundPages {
  pages: Page[];
  unreadable: Unreadable[];
}

/** Other people's docs, and test data that may be wrong on purpose. Naming one still checks it. */
const NOT_ENTERED =
  /^(\.git|node_modules|\.?venv|site-packages|vendor|third[-_]party|_*fixtures_*|testdata|__snapshots__)$/;

export function findPages(targets: string[], cwd: string, draft?: Draft): FoundPages {
  const projects = new Map<string, ProjectFiles>();
  const found = new Map<string, Page | Unreadable>();
  for (const target of targets) {
    const kind = new Disk().kind(target);
    const folder = kind === 'folder' ? target : dirname(target);
    const root = repositoryRoot(folder) ?? (isWithin(cwd, folder) ? cwd : folder);
    const project = cached(projects, root, () => new ProjectFiles(root, draft));
    const { disk } = project;
    const paths =
      kind === 'folder'
        ? unignoredUnder(disk, target, mayHoldPage).map(({ path }) => path)
        : [target];
    for (const path of paths) {
      const file = disk.read(path);
      const format = formatOf(path);
      const excess = format && 'text' in file && markdownExcess(file.text);
      if ('fault' in file) found.set(path, file);
      else if (excess) found.set(path, pastLimit(path, excess));
      else if (format) found.set(path, { file, format, project });
    }
  }
  for (const { disk } of projects.values())
    for (const skipped of disk.skipped.values()) found.set(skipped.path, skipped);
  return {
    pages: [...found.values()].filter((page) => 'file' in page),
    unreadable: [...found.values()].filter((page) => 'fault' in page),
  };
}

/** A link is passed over: its page is checked where it lies, and its paths are meant from there. */
function mayHoldPage({ name, kind, isLink }: DiskEntry): boolean {
  return !isLink && (kind === 'folder' ? !NOT_ENTERED.test(name) : formatOf(name) !== undefined);
}
