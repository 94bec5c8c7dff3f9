// What the advisers may know of the project that a memory file belongs to.
import { basename, dirname, extname, join } from 'node:path';
import { groupBy } from '../../workspace/group-by.ts';
import { portablePath, upFrom } from '../../workspace/paths.ts';
import { ProjectFiles } from '../../workspace/project/project-files.ts';
import { Folder } from '../../workspace/stack/folder.ts';

export class Project {
  readonly root: string;
  /** The folder that the memory file speaks of, then each above it. */
  readonly folders: Folder[];
  readonly #files: ProjectFiles;
  #byFolder: Map<string, string[]> | undefined;

  constructor(root: string, memoryFile: string) {
    const parent = dirname(memoryFile);
    const home = basename(parent) === '.claude' && parent !== root ? dirname(parent) : parent;
    this.root = root;
    this.#files = new ProjectFiles(root);
    this.folders = upFrom(home, root).map((path) => new Folder(this.#files.disk, path));
  }

  /** The path from the top of the project. */
  nameOf(folder: Folder, file: string): string {
    return portablePath(this.root, join(folder.path, file));
  }

  exists(way: string): boolean {
    return this.folders.some((folder) => folder.has(way) || folder.hasFolder(way));
  }

  /** Source and test files, from the top of the project. */
  code(role: 'source' | 'test'): string[] {
    return this.#files.withRole(role).map((path) => portablePath(this.root, path));
  }

  /** The share of the source files that have this extension. */
  shareOf(extension: string): number {
    const sources = this.#files.withRole('source');
    return (
      sources.filter((path) => extname(path) === `.${extension}`).length / (sources.length || 1)
    );
  }

  /** The folders down to the third level, under their names in lower case. */
  foldersNamed(name: string): string[] {
    const below = (folder: Folder, depth: number): Folder[] =>
      depth === 0
        ? []
        : folder
            .subfolders()
            .filter(({ path }) => !NOT_SOURCE.test(basename(path)))
            .flatMap((inner) => [inner, ...below(inner, depth - 1)]);
    this.#byFolder ??= groupBy(
      below(new Folder(this.#files.disk, this.root), 3).map((folder) => this.nameOf(folder, '.')),
      (way) => [basename(way).toLowerCase()],
    );
    return this.#byFolder.get(name) ?? [];
  }
}

const NOT_SOURCE = /^(?:dist|build|out|target|vendor|venv|coverage|docs?)$/;
