// A change with all that the rules for grouping ask about it.
import { join } from 'node:path';
import { identifiersIn } from '../../../syntax/declarations.ts';
import { importReader, type Imports } from '../../../workspace/imports/imports.ts';
import { portablePath } from '../../../workspace/paths.ts';
import { ProjectFiles } from '../../../workspace/project/project-files.ts';
import { linesOf, type Change } from '../changes/change.ts';
import type { GroupKind } from '../plan.ts';
import { kindOf } from './kinds.ts';

export interface Item extends Change {
  kind: GroupKind;
  /** The folder of its package, from the top. */
  home: string;
  addedLines: string[];
  removedLines: string[];
  /** The identifiers in those lines. */
  words: Set<string>;
  /** With paths from the top. */
  imports: Imports;
  earlierImports: Imports;
}

/** Two items that share a commit, or of which the first needs the second to be committed. */
export type Tie = [Item, Item];

/** The list of files as it was, so that an import of a deleted one still leads somewhere. */
class EarlierFiles extends ProjectFiles {
  readonly #files: string[];

  constructor(project: ProjectFiles, changes: Change[]) {
    super(project.root);
    const absolute = (path: string): string => join(project.root, path);
    const changed = new Set(changes.map(({ path }) => absolute(path)));
    this.#files = [
      ...project.all().filter((path) => !changed.has(path)),
      ...changes.filter(({ before }) => before).map(({ path, from }) => absolute(from ?? path)),
    ];
  }

  override all(): string[] {
    return this.#files;
  }
}

export function itemsOf(project: ProjectFiles, changes: Change[]): Item[] {
  if (changes.length === 0) return [];
  const importsNow = importsBy(project);
  const importsEarlier = importsBy(new EarlierFiles(project, changes));
  return changes.map((change) => {
    const { path, from, before, after } = change;
    const [earlier, later] = [new Set(linesOf(before)), new Set(linesOf(after))];
    const addedLines = [...later].filter((line) => !earlier.has(line));
    const removedLines = [...earlier].filter((line) => !later.has(line));
    return {
      ...change,
      kind: kindOf(change),
      home: portablePath(project.root, project.packageOf(join(project.root, path))),
      addedLines,
      removedLines,
      words: new Set(identifiersIn([...addedLines, ...removedLines].join('\n'))),
      imports: importsNow(path, after?.text),
      earlierImports: importsEarlier(from ?? path, before?.text),
    };
  });
}

export function isCode({ kind }: Item): boolean {
  return kind === 'source' || kind === 'tests';
}

/** Ties each of these to the first. */
export function tied([first, ...rest]: Item[]): Tie[] {
  return first ? rest.map((item) => [item, first]) : [];
}

function importsBy(project: ProjectFiles): (path: string, text: string | undefined) => Imports {
  const read = importReader(project);
  return (path, text = '') => {
    const { files, packages } = read(join(project.root, path), text);
    return { files: files.map((file) => portablePath(project.root, file)), packages };
  };
}
