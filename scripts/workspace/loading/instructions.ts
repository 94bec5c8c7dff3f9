// Memory files, rules and what they import, in the order in which Claude Code sends them.
import { basename } from 'node:path';
import { expandBraces, scopeOf } from '../../host/path-patterns.ts';
import { nodeAt, stringsOf } from '../../syntax/tree.ts';
import type { MarkdownFile, Setup } from '../discovery/setup.ts';
import { portablePath } from '../paths.ts';
import { ImportGraph } from './import-graph.ts';
import {
  atStart,
  byFolder,
  byPath,
  identityOf,
  never,
  type Loadable,
  type Verdict,
} from './loadable.ts';
import { obstacleTo, obstacleToImport, rivalOf } from './obstacles.ts';
import type { Sources } from './sources.ts';

/** The way through one set-up's files. `entered` and `refused` are shared by all set-ups. */
interface Walk {
  sources: Sources;
  /** The working folder. */
  start: Setup;
  setup: Setup;
  graph: ImportGraph;
  excludes: string[];
  /** By real path, since a file is sent once however it is reached. */
  entered: Map<string, Loadable>;
  refused: Loadable[];
}

export function predictInstructions(sources: Sources): Loadable[] {
  const { managed, user, above, projects, nested, settings } = sources;
  const start = projects.at(-1);
  if (!start) return [];
  const excluded = settings
    .flatMap((root) => stringsOf(nodeAt(root, 'claudeMdExcludes')))
    .flatMap(({ value }) => expandBraces(value));
  const entered = new Map<string, Loadable>();
  const refused: Loadable[] = [];
  for (const setup of [managed, user, ...above, ...projects, ...nested]) {
    if (!setup) continue;
    const graph = new ImportGraph(setup, setup.memory);
    const excludes = setup === managed ? [] : excluded;
    walkSetup({ sources, start, setup, graph, excludes, entered, refused });
  }
  const seen = new Set(entered.keys());
  const unreached = refused.filter(
    ({ path }) => !seen.has(identityOf(path)) && seen.add(identityOf(path)),
  );
  return [...entered.values(), ...unreached];
}

function walkSetup(walk: Walk): void {
  const { memory, rules } = walk.setup;
  const named = (name: string): MarkdownFile[] =>
    memory.filter(({ file }) => basename(file.path) === name);
  const ordered = isNested(walk)
    ? [...named('CLAUDE.md'), ...named('CLAUDE.local.md'), ...rules]
    : [...named('CLAUDE.md'), ...rules, ...named('CLAUDE.local.md')];
  for (const markdown of [...ordered, ...named('AGENTS.md')]) {
    const kind = rules.includes(markdown) ? 'rule' : 'memory';
    const verdict = kind === 'rule' ? ruleVerdict(markdown, walk) : memoryVerdict(markdown, walk);
    enter({ kind, path: markdown.file.path, ...verdict }, 0, walk);
  }
}

function isNested({ setup, sources }: Walk): boolean {
  return sources.nested.includes(setup);
}

/** What would load at the start waits, in a subfolder, until a file there is read. */
function withItsFolder(reason: string, walk: Walk): Verdict {
  return isNested(walk) ? byFolder(walk.setup.root, walk.start.root) : atStart(reason);
}

function memoryVerdict({ file }: MarkdownFile, walk: Walk): Verdict {
  const { sources, start, setup } = walk;
  if (setup === sources.managed) return atStart('an administrator put it there for every user');
  if (setup === sources.user) return atStart('it is your memory for all projects');
  const rival = rivalOf(file, start, sources);
  if (rival) return never(`${portablePath(start.root, rival.path)} turns AGENTS.md off`);
  return withItsFolder(
    `it is memory of ${setup === start ? 'the working folder' : 'a folder above'}`,
    walk,
  );
}

function ruleVerdict({ frontmatter }: MarkdownFile, walk: Walk): Verdict {
  const scope = scopeOf(nodeAt(frontmatter.fields, 'paths'));
  if (scope.length === 0) return withItsFolder('no "paths" field scopes it', walk);
  const { root } = walk.setup.kind === 'user' ? walk.start : walk.setup;
  return byPath(root, scope);
}

function enter(item: Loadable, hops: number, walk: Walk): void {
  if (walk.entered.has(identityOf(item.path))) return;
  const found = walk.graph.find(item.path);
  if (item.loads === 'never' || !found) {
    walk.refused.push(item);
    return;
  }
  const obstacle = obstacleTo(found, walk.excludes);
  walk.entered.set(identityOf(item.path), { ...item, ...obstacle });
  if (obstacle) return;
  for (const { target, span } of found.imports) {
    if (target === undefined || walk.setup.disk.kind(target) !== 'file') continue;
    const importedAt = { path: item.path, offset: span.start };
    const reason = `${portablePath(walk.start.root, item.path)} imports it`;
    const verdict = obstacleToImport(target, hops, walk.setup, walk.start.root) ?? {
      ...withItsFolder(reason, walk),
      reason,
    };
    enter({ kind: 'import', path: target, importedAt, ...verdict }, hops + 1, walk);
  }
}
