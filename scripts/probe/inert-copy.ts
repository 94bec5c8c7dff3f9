// Claude Code is shown a copy of the repository that holds nothing it could run.
import { mkdirSync, symlinkSync, writeFileSync } from 'node:fs';
import { basename, dirname, join, relative } from 'node:path';
import { realPath, type Disk } from '../workspace/disk.ts';
import { isWithin, portablePath } from '../workspace/paths.ts';
import { inertContent, isMarkdown } from './inert-content.ts';

export class InertCopy {
  /** Links that lead out of the repository. They are not followed. */
  readonly linksOut: string[] = [];
  readonly #disk: Disk;
  readonly #original: string;
  readonly #root: string;
  readonly #added = new Set<string>();

  /** `original` is the disk's boundary. Both folders are real paths. */
  constructor(disk: Disk, original: string, root: string) {
    this.#disk = disk;
    this.#original = original;
    this.#root = root;
    // An empty repository, at which Claude Code stops looking upwards as it does in the original.
    for (const name of ['objects', 'refs'])
      mkdirSync(join(root, '.git', name), { recursive: true });
    writeFileSync(join(root, '.git', 'HEAD'), 'ref: refs/heads/main\n');
  }

  pathOf(original: string): string {
    return join(this.#root, relative(this.#original, original));
  }

  /** The real path of the original, or undefined for a path that is not in the copy. */
  originalOf(path: string): string | undefined {
    const real = realPath(path) ?? path;
    if (!isWithin(this.#root, real)) return undefined;
    const original = join(this.#original, relative(this.#root, real));
    return realPath(original) ?? original;
  }

  /** Adds a file, or a folder without its content, and the way to it. */
  add(path: string): void {
    if (path === this.#original || !isWithin(this.#original, path) || this.#isGit(path)) return;
    this.add(dirname(path));
    if (this.#disk.kind(dirname(path)) !== 'folder') return;
    const place = join(realPath(dirname(path)) ?? dirname(path), basename(path));
    if (this.#added.has(place) || this.#isGit(place)) return;
    this.#added.add(place);
    const kind = this.#disk.kind(place);
    if (kind === 'outside') this.linksOut.push(path);
    if (kind === 'file' || kind === 'folder') this.#write(place, kind, path);
  }

  /** `spelling` is the path before links were resolved, which tells what the file is for. */
  #write(path: string, kind: 'file' | 'folder', spelling: string): void {
    const real = realPath(path) ?? path;
    // Under any other name, a link would pass unchanged Markdown off as settings or a script.
    const keepsLink = kind === 'folder' || (isMarkdown(path) && isMarkdown(real));
    if (this.#isGit(real)) return;
    if (this.#disk.linkTarget(path) && keepsLink && this.#link(path, real, kind)) return;
    if (kind === 'folder') {
      mkdirSync(this.pathOf(path), { recursive: true });
      return;
    }
    const content = inertContent(this.#disk, spelling);
    if (content !== undefined) writeFileSync(this.pathOf(path), content);
  }

  /** False where that is not allowed, as for files on Windows. */
  #link(path: string, real: string, kind: 'file' | 'folder'): boolean {
    this.add(real);
    try {
      symlinkSync(this.pathOf(real), this.pathOf(path), kind === 'folder' ? 'junction' : 'file');
      return true;
    } catch {
      return false;
    }
  }

  #isGit(path: string): boolean {
    return /(^|\/)\.git(\/|$)/i.test(portablePath(this.#original, path));
  }
}
