// The instructions that a set-up gives Claude: its memory and rule files, and all that they import.
import { basename, dirname, join, relative, resolve } from 'node:path';
import { readFrontmatter } from '../../host/frontmatter.ts';
import { importsIn, isImportableType, MAX_IMPORT_HOPS, type Import } from '../../host/imports.ts';
import { MAX_MEMORY_BYTES } from '../../host/memory.ts';
import { isUtf16 } from '../../syntax/encoding.ts';
import { markdownExcess } from '../../syntax/limits.ts';
import type { MarkdownFile, Setup } from '../discovery/setup.ts';
import { realPath, type SourceFile } from '../disk.ts';
import { hiddenBy } from './agents-file.ts';

export interface ResolvedImport extends Import {
  /** Absolute, and need not exist. Undefined for a path in a home folder that is not known. */
  target: string | undefined;
}

export interface InstructionFile extends MarkdownFile {
  /** The folder from which its imports count: for a link, that of the file it leads to. */
  base: string;
  imports: ResolvedImport[];
  /** Set when Claude Code loads the file, and it is past this limit of claire's: its imports are not known. */
  excess: string | undefined;
}

export class ImportGraph {
  readonly #setup: Setup;
  /** By real path, so that a link and its target are one file. */
  readonly #files = new Map<string, InstructionFile>();

  constructor(setup: Setup, memory = setup.memory.filter(({ file }) => !hiddenBy(setup, file))) {
    this.#setup = setup;
    const roots = [...memory, ...setup.rules].map((markdown) => this.#add(markdown));
    for (const root of roots) this.#follow(root, 0, new Set());
  }

  /** Each file once: memory, then rules, then what they import. */
  get files(): InstructionFile[] {
    return [...this.#files.values()];
  }

  find(path: string): InstructionFile | undefined {
    return this.#files.get(realPath(path) ?? path);
  }

  /** Depth first, as in Claude Code: a file that was met on a long chain is not entered again. */
  #follow(importer: InstructionFile, hops: number, entered: Set<InstructionFile>): void {
    if (entered.has(importer)) return;
    entered.add(importer);
    if (hops === MAX_IMPORT_HOPS) return;
    for (const { target } of importer.imports) {
      const file = target && isImportableType(target) && this.#setup.disk.text(target);
      if (!file) continue;
      const imported =
        this.find(file.path) ?? this.#add({ file, frontmatter: readFrontmatter(file) });
      this.#follow(imported, hops + 1, entered);
    }
  }

  #add({ file, frontmatter }: MarkdownFile): InstructionFile {
    const real = realPath(file.path) ?? file.path;
    const known = this.#files.get(real);
    if (known) return known;
    const base = this.#asTheUserSpellsIt(dirname(real));
    const excess = isLegible(file) ? markdownExcess(file.text) : undefined;
    const written = isLegible(file) && !excess ? importsIn(file.text, frontmatter.bodyStart) : [];
    const imports = written.map((found) => ({
      ...found,
      target: resolveImport(this.#setup, base, found.path),
    }));
    const added = { file, frontmatter, base, imports, excess };
    this.#files.set(real, added);
    return added;
  }

  /** The project itself may have been reached through a link. */
  #asTheUserSpellsIt(realFolder: string): string {
    const { boundary } = this.#setup.disk;
    if (boundary === undefined) return realFolder;
    return join(boundary, relative(realPath(boundary) ?? boundary, realFolder));
  }
}

export function resolveImport(setup: Setup, base: string, path: string): string | undefined {
  if (!path.startsWith('~/')) return resolve(base, path);
  const liesInHome = setup.kind === 'user' && basename(setup.root) === '.claude';
  return liesInHome ? join(dirname(setup.root), path.slice(2)) : undefined;
}

export function isOversized({ text }: SourceFile): boolean {
  return Buffer.byteLength(text) > MAX_MEMORY_BYTES;
}

/** Whether Claude Code gets the text that the author sees. */
export function isLegible(file: SourceFile): boolean {
  return !isUtf16(file.encoding) && !isOversized(file);
}
