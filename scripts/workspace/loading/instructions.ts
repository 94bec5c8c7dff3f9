// Memory files, rules and what they import, in the order in which Claude Code sends them.
import { basename } from 'node:path';
import { isImportableType, MAX_IMPORT_HOPS } from '../../host/imports.ts';
import { isBlankMemory } from '../../host/memory.ts';
import { expandBraces, isInScope, scopeOf } from '../../host/path-patterns.ts';
import { nodeAt, stringsOf, type DataNode } from '../../syntax/tree.ts';
import { hiddenBy } from '../agents-file.ts';
import type { MarkdownFile, Setup } from '../discovery/setup.ts';
import { ImportGraph, isOversized } from '../import-graph.ts';
import { isWithin, portablePath } from '../paths.ts';
import { atStart, byPath, identityOf, never, type Loadable, type Verdict } from './loadable.ts';

interface Walk {
  start: Setup;
  graph: ImportGraph;
  excludes: string[];
  /** By real path, since a file is sent once however it is reached. */
  entered: Map<string, Loadable>;
  refused: Loadable[];
}

/** `projects`: from the outermost folder to the working folder. */
export function predictInstructions(projects: Setup[], settings: DataNode[]): Loadable[] {
  const start = projects.at(-1);
  if (!start) return [];
  const excludes = settings
    .flatMap((root) => stringsOf(nodeAt(root, 'claudeMdExcludes')))
    .flatMap(({ value }) => expandBraces(value));
  const entered = new Map<string, Loadable>();
  const refused: Loadable[] = [];
  for (const project of projects) {
    walkProject(project, { start, graph: new ImportGraph(project), excludes, entered, refused });
  }
  const seen = new Set(entered.keys());
  const unreached = refused.filter(
    ({ path }) => !seen.has(identityOf(path)) && seen.add(identityOf(path)),
  );
  return [...entered.values(), ...unreached];
}

function walkProject({ memory, rules }: Setup, walk: Walk): void {
  const named = (name: string): MarkdownFile[] =>
    memory.filter(({ file }) => basename(file.path) === name);
  const ordered = [...named('CLAUDE.md'), ...rules, ...named('CLAUDE.local.md')];
  for (const markdown of [...ordered, ...named('AGENTS.md')]) {
    const kind = rules.includes(markdown) ? 'rule' : 'memory';
    const verdict = kind === 'rule' ? ruleVerdict(markdown) : memoryVerdict(markdown, walk);
    enter({ kind, path: markdown.file.path, ...verdict }, 0, walk);
  }
}

function memoryVerdict({ file }: MarkdownFile, { start }: Walk): Verdict {
  const rival = hiddenBy(start, file);
  if (rival) return never(`${portablePath(start.root, rival.path)} turns AGENTS.md off`);
  return atStart('it is memory of the working folder or of one above');
}

function ruleVerdict({ frontmatter }: MarkdownFile): Verdict {
  const scope = scopeOf(nodeAt(frontmatter.fields, 'paths'));
  return scope.length > 0 ? byPath(scope) : atStart('no "paths" field scopes it');
}

function enter(item: Loadable, hops: number, walk: Walk): void {
  if (walk.entered.has(identityOf(item.path))) return;
  const found = walk.graph.find(item.path);
  if (item.loads === 'never' || !found) {
    walk.refused.push(item);
    return;
  }
  const obstacle = obstacleTo(found, walk);
  walk.entered.set(identityOf(item.path), { ...item, ...obstacle });
  if (obstacle) return;
  for (const { target, span } of found.imports) {
    if (target === undefined || walk.start.disk.kind(target) !== 'file') continue;
    const importedAt = { path: item.path, offset: span.start };
    const verdict = importVerdict(target, item.path, hops, walk);
    enter({ kind: 'import', path: target, importedAt, ...verdict }, hops + 1, walk);
  }
}

function obstacleTo({ file, frontmatter }: MarkdownFile, walk: Walk): Verdict | undefined {
  // The patterns are matched against the absolute path.
  const fromRoot = file.path.replaceAll('\\', '/').replace(/^(\w:)?\//, '');
  const excludes = walk.excludes.filter((pattern) => /^(\*\*|\/)/.test(pattern));
  if (isInScope(excludes, fromRoot)) return never('the setting claudeMdExcludes names it');
  if (isOversized(file)) return never('it is too large');
  return isBlankMemory(file.text.slice(frontmatter.bodyStart)) ? never('it is blank') : undefined;
}

function importVerdict(target: string, importer: string, hops: number, { start }: Walk): Verdict {
  if (!isImportableType(target)) return never('a file of this type is not imported');
  if (hops === MAX_IMPORT_HOPS) return never(`it is more than ${MAX_IMPORT_HOPS} imports away`);
  if (!isWithin(start.root, target)) return never('it lies outside the working folder, unapproved');
  if (!start.disk.text(target)) return never('it cannot be read as text');
  return atStart(`${portablePath(start.root, importer)} imports it`);
}
