// Text that stands both in Claude's instructions and in those of another tool.
import { basename, join } from 'node:path';
import type { Setup } from '../../../workspace/discovery/setup.ts';
import { realPath, type Disk, type SourceFile } from '../../../workspace/disk.ts';
import { groupBy } from '../../../workspace/group-by.ts';
import { folderServedBy } from '../../../workspace/loading/agents-file.ts';
import { memoize } from '../../../workspace/memoize.ts';
import { proseInstructions } from '../../subjects/instructions.ts';
import { statementsOf, type Statement } from './statements.ts';

export interface Copy {
  file: SourceFile;
  /** The other tool's file. */
  other: SourceFile;
  /** The statements of `file` that `other` has too. */
  shared: Statement[];
}

const TOOL_FILES = [
  'AGENTS.md',
  '.cursorrules',
  '.windsurfrules',
  '.github/copilot-instructions.md',
];
const OTHER_AGENTS_RULES = ['.cursor/rules', '.windsurf/rules', '.github/instructions'];
/** Two files on one project share a few commands and headings without being copies. */
const MIN_SHARED_CHARACTERS = 200;
const MIN_TWIN_CHARACTERS = 100;

export const copies = memoize((setup: Setup): Copy[] => {
  if (setup.kind !== 'project') return [];
  const folders = new Set([setup.root, ...setup.memory.map(({ file }) => folderServedBy(file))]);
  const rivals = new Map([...folders].map((folder) => [folder, toolFilesIn(setup.disk, folder)]));
  if ([...rivals.values()].every((files) => files.length === 0)) return [];

  const memory = new Set(setup.memory.map(({ file }) => file));
  // A link is no copy of its target, and two files that Claude both reads are compared once.
  const compared = new Set<string>();
  return proseInstructions(setup).flatMap(({ file }) => {
    compared.add(identityOf(file));
    return (rivals.get(memory.has(file) ? folderServedBy(file) : setup.root) ?? [])
      .filter((other) => !compared.has(identityOf(other)))
      .flatMap((other) => copyBetween(file, other) ?? []);
  });
});

/** Where each statement stands in `statementsOf(file)`, by its key. */
export const positionsIn = memoize((file: SourceFile) =>
  groupBy([...statementsOf(file).entries()], ([, { key }]) => [key]),
);

const identityOf = memoize(({ path }: SourceFile) => realPath(path) ?? path);

function toolFilesIn(disk: Disk, folder: string): SourceFile[] {
  const inFolders = OTHER_AGENTS_RULES.flatMap((name) => disk.filesUnder(join(folder, name)))
    .map(({ path }) => path)
    .filter((path) => /\.mdc?$/.test(path) && basename(path) !== 'README.md');
  const files = [...TOOL_FILES.map((name) => join(folder, name)), ...inFolders].flatMap(
    (path) => disk.text(path) ?? [],
  );
  return [...groupBy(files, (file) => [identityOf(file)]).values()].flatMap((links) =>
    links.slice(0, 1),
  );
}

function copyBetween(file: SourceFile, other: SourceFile): Copy | undefined {
  const shared = statementsOf(file).filter(({ key }) => positionsIn(other).has(key));
  const prose = shared.filter(({ kind }) => kind === 'paragraph');
  const characters = prose.reduce((sum, { key }) => sum + key.length, 0);
  const isCopy =
    characters >= MIN_SHARED_CHARACTERS || statementsOf(file).some((ours) => twinIn(other, ours));
  return isCopy ? { file, other, shared } : undefined;
}

/** The one statement of `file` that has the same words but for its facts, too many to be chance. */
export function twinIn(file: SourceFile, { kind, frame }: Statement): Statement | undefined {
  if (kind !== 'paragraph' || frame.length < MIN_TWIN_CHARACTERS) return undefined;
  const twins = framesIn(file).get(frame);
  return twins?.length === 1 ? twins[0] : undefined;
}

const framesIn = memoize((file: SourceFile) => groupBy(statementsOf(file), ({ frame }) => [frame]));
