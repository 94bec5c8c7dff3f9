// What keeps a memory file, a rule or an import from loading.
import { basename } from 'node:path';
import { isImportableType, MAX_IMPORT_HOPS } from '../../host/imports.ts';
import { isBlankMemory, loadsAgentsFileToo } from '../../host/memory.ts';
import { isInScope } from '../../host/path-patterns.ts';
import type { MarkdownFile, Setup } from '../discovery/setup.ts';
import type { SourceFile } from '../disk.ts';
import { isWithin } from '../paths.ts';
import { hiddenBy } from './agents-file.ts';
import { isOversized } from './import-graph.ts';
import { never, type Verdict } from './loadable.ts';
import type { Sources } from './sources.ts';

/** `excludes`: the patterns of `claudeMdExcludes`. */
export function obstacleTo(markdown: MarkdownFile, excludes: string[]): Verdict | undefined {
  // The patterns are matched against the absolute path.
  const fromRoot = markdown.file.path.replaceAll('\\', '/').replace(/^(\w:)?\//, '');
  const absolute = excludes.filter((pattern) => /^(\*\*|\/)/.test(pattern));
  if (isInScope(absolute, fromRoot)) return never('the setting claudeMdExcludes names it');
  if (isOversized(markdown.file)) return never('it is too large');
  return isBlank(markdown) ? never('it is blank') : undefined;
}

export function obstacleToImport(
  target: string,
  hops: number,
  { kind, disk }: Setup,
  workingFolder: string,
): Verdict | undefined {
  if (!isImportableType(target)) return never('a file of this type is not imported');
  if (hops === MAX_IMPORT_HOPS) return never(`it is more than ${MAX_IMPORT_HOPS} imports away`);
  if (kind !== 'user' && !isWithin(workingFolder, target)) {
    return never('it lies outside the working folder, unapproved');
  }
  return disk.text(target) ? undefined : never('it cannot be read as text');
}

/** For an AGENTS.md: the CLAUDE file, in the repository or above it, that turns it off. */
export function rivalOf(file: SourceFile, start: Setup, sources: Sources): SourceFile | undefined {
  if (!isAgentsFile(file) || loadsAgentsFileToo(sources.user?.settings[0]?.root)) return undefined;
  const above = sources.above
    .flatMap(({ memory }) => memory)
    .findLast((markdown) => !isAgentsFile(markdown.file) && !isBlank(markdown));
  return hiddenBy(start, file) ?? above?.file;
}

function isAgentsFile({ path }: SourceFile): boolean {
  return basename(path) === 'AGENTS.md';
}

function isBlank({ file, frontmatter }: MarkdownFile): boolean {
  return isBlankMemory(file.text.slice(frontmatter.bodyStart));
}
