// Which file a new rule belongs in, and which files would make it a repeat.
import { basename, join } from 'node:path';
import { isBlankMemory } from '../../host/memory.ts';
import { effectivePatterns, scopeOf } from '../../host/path-patterns.ts';
import { nodeAt } from '../../syntax/tree.ts';
import type { MarkdownFile, Setup } from '../../workspace/discovery/setup.ts';
import type { SourceFile } from '../../workspace/disk.ts';
import { ImportGraph } from '../../workspace/loading/import-graph.ts';
import { liveAgentsFiles } from '../agents-files.ts';
import type { Scope } from '../plan.ts';
import { nameFrom } from '../wording.ts';

const PERSONAL_SUFFIX = '.local.md';

/** The files that reach everyone in the scope whenever a rule for these paths would. */
export function filesInForce(setup: Setup, scope: Scope, paths: string[]): SourceFile[] {
  const reaches = (markdown: MarkdownFile): boolean => scope !== 'project' || !isPersonal(markdown);
  const memory = setup.memory.filter(reaches);
  const rules = setup.rules.filter(reaches).filter((rule) => {
    const patterns = patternsOf(rule);
    return patterns.length === 0 || (paths.length > 0 && covers(patterns, paths));
  });
  return new ImportGraph({ ...setup, memory, rules }).files.map(({ file }) => file);
}

export function memoryFileFor(setup: Setup, scope: Scope): string {
  if (scope === 'local') return join(setup.root, 'CLAUDE.local.md');
  const claude = setup.memory.find(({ file }) => basename(file.path) === 'CLAUDE.md')?.file;
  const agents = setup.memory.find(({ file }) => basename(file.path) === 'AGENTS.md')?.file;
  if (!claude) return liveAgentsFiles(setup)[0]?.path ?? join(setup.root, 'CLAUDE.md');
  // A CLAUDE.md that only imports AGENTS.md shows where the team keeps its rules.
  const rest = claude.text.replace(/^#.*|^@(?:\.\.?\/)?AGENTS\.md/gm, '');
  const isLoaded = agents && new ImportGraph(setup).find(agents.path);
  return isLoaded && isBlankMemory(rest) ? agents.path : claude.path;
}

/** The rule file for just these paths, or else a free name for one. */
export function ruleFileFor(setup: Setup, scope: Scope, paths: string[]): string {
  const existing = setup.rules.find((rule) => {
    const patterns = patternsOf(rule);
    const isSame = covers(patterns, paths) && covers(paths.flatMap(effectivePatterns), patterns);
    return isSame && isPersonal(rule) === (scope === 'local');
  });
  if (existing) return existing.file.path;
  const name = nameFrom(paths[0] ?? '') || 'files';
  const suffix = scope === 'local' ? PERSONAL_SUFFIX : '.md';
  for (let number = 1; ; number++) {
    const numbered = number === 1 ? name : `${name}-${number}`;
    const path = join(setup.componentFolder, 'rules', numbered + suffix);
    if (setup.disk.kind(path) !== 'file') return path;
  }
}

function isPersonal({ file }: MarkdownFile): boolean {
  return file.path.endsWith(PERSONAL_SUFFIX);
}

function patternsOf({ frontmatter }: MarkdownFile): string[] {
  return scopeOf(nodeAt(frontmatter.fields, 'paths'));
}

function covers(patterns: string[], paths: string[]): boolean {
  return paths.flatMap(effectivePatterns).every((pattern) => patterns.includes(pattern));
}
