// A project's own files and what each is for. Nothing is listed or read until it is asked for.
import { basename, dirname, join } from 'node:path';
import { cached } from '../cached.ts';
import { Disk } from '../disk.ts';
import type { Draft } from '../draft.ts';
import { unignoredUnder } from '../git/gitignore.ts';
import { repositoryRoot } from '../git/repository.ts';
import { groupBy } from '../group-by.ts';
import { isWithin, portablePath, upFrom } from '../paths.ts';
import { roleByContent } from '../roles/by-content.ts';
import { roleByPath, type FileRole } from '../roles/by-path.ts';
import { isToolFolder } from '../roles/tool-folder.ts';

const MANIFEST =
  /^(package\.json|pyproject\.toml|setup\.py|Cargo\.toml|go\.mod|Gemfile|.+\.gemspec|pom\.xml|build\.gradle(\.kts)?)$/;
const NAME_IN_MANIFEST = Object.entries({
  'package.json': /"name"\s*:\s*"([^"]+)"/,
  'Cargo.toml': /^name\s*=\s*"([^"]+)"/m,
  'go.mod': /^module\s+(\S+)/m,
});

export class ProjectFiles {
  readonly root: string;
  readonly disk: Disk;
  #all: string[] | undefined;
  #byRole: Map<FileRole, string[]> | undefined;
  readonly #roles = new Map<string, FileRole>();
  readonly #packages = new Map<string, string>();

  constructor(root: string, draft?: Draft) {
    this.root = root;
    this.disk = new Disk(repositoryRoot(root) ?? root, { draft });
  }

  roleOf(path: string): FileRole {
    const role = this.roleByPath(path);
    if (role !== 'source') return role;
    const file = this.disk.text(path);
    return file ? roleByContent(path, file.text) : 'other';
  }

  /** Without reading the file, so that a generated or an empty one may pass for source. */
  roleByPath(path: string): FileRole {
    return cached(this.#roles, path, () => roleByPath(portablePath(this.root, path)));
  }

  /** The files that git does not ignore. */
  all(): string[] {
    this.#all ??= unignoredUnder(
      this.disk,
      this.root,
      ({ name }) => name !== '.claude' && !isToolFolder(name),
    )
      .filter(({ kind }) => kind === 'file')
      .map(({ path }) => path);
    return this.#all;
  }

  /** The files that git does not ignore and whose path gives them this role. */
  withRole(role: FileRole): string[] {
    this.#byRole ??= groupBy(this.all(), (path) => [this.roleByPath(path)]);
    return this.#byRole.get(role) ?? [];
  }

  /** The nearest folder above a file that has a manifest, or else the root. */
  packageOf(path: string): string {
    return this.packageAt(dirname(path));
  }

  /** The manifests of the project's own packages: none that is a fixture or someone else's. */
  manifests(): string[] {
    return this.all().filter(
      (path) => MANIFEST.test(basename(path)) && this.roleByPath(path) === 'configuration',
    );
  }

  /** A folder outside the project stands for itself. */
  packageAt(folder: string): string {
    if (!isWithin(this.root, folder)) return folder;
    const hasManifest = (above: string): boolean =>
      this.disk.list(above).some(({ name }) => MANIFEST.test(name));
    return cached(
      this.#packages,
      folder,
      () => upFrom(folder, this.root).find(hasManifest) ?? this.root,
    );
  }

  /** What the package in this folder is called by those that depend on it, by any manifest or `only` one. */
  packageNameOf(folder: string, only?: string): string | undefined {
    return NAME_IN_MANIFEST.filter(([manifest]) => (only ?? manifest) === manifest)
      .map(([manifest, name]) => name.exec(this.textOf(join(folder, manifest)))?.[1])
      .find(Boolean);
  }

  /** Empty for what cannot be read. */
  textOf(path: string): string {
    return this.disk.text(path)?.text ?? '';
  }
}
