import { join } from 'node:path';
import { parseJson } from '../../syntax/json.ts';
import { parseToml } from '../../syntax/toml.ts';
import type { DataNode } from '../../syntax/tree.ts';
import { parseYaml } from '../../syntax/yaml.ts';
import type { Disk } from '../disk.ts';

/** A folder as the detectors question it. A file that is missing or broken reads as empty. */
export class Folder {
  readonly path: string;
  readonly #disk: Disk;

  constructor(disk: Disk, path: string) {
    this.#disk = disk;
    this.path = path;
  }

  at(way: string): Folder {
    return new Folder(this.#disk, join(this.path, way));
  }

  /** The first of these names that is a file here. */
  first(...names: string[]): string | undefined {
    return names.find((name) => this.#disk.kind(join(this.path, name)) === 'file');
  }

  has(...names: string[]): boolean {
    return this.first(...names) !== undefined;
  }

  hasFolder(name: string): boolean {
    return this.#disk.kind(join(this.path, name)) === 'folder';
  }

  filesLike(pattern: RegExp): string[] {
    return this.#disk
      .list(this.path)
      .filter(({ kind, name }) => kind === 'file' && pattern.test(name))
      .map(({ name }) => name);
  }

  /** Without links, which may loop, and without hidden folders and installed packages. */
  subfolders(): Folder[] {
    return this.#disk
      .list(this.path)
      .filter(({ kind, isLink }) => kind === 'folder' && !isLink)
      .filter(({ name }) => !name.startsWith('.') && name !== 'node_modules')
      .map(({ name }) => this.at(name));
  }

  isExecutable(name: string): boolean | undefined {
    return this.#disk.isExecutable(join(this.path, name));
  }

  text(name: string): string {
    return this.#disk.text(join(this.path, name))?.text ?? '';
  }

  json(name: string): DataNode | undefined {
    return parseJson(this.text(name)).root;
  }

  toml(name: string): DataNode | undefined {
    return parseToml(this.text(name));
  }

  yaml(name: string): DataNode | undefined {
    return parseYaml(this.text(name)).root;
  }
}
