// A project's own files and what each is for. Nothing is listed or read until it is asked for.
import { dirname } from 'node:path';
import { Disk } from './disk.ts';
import { enterFolder, ignoreRulesIn, isIgnoredBy, type IgnoreRules } from './gitignore.ts';
import { portablePath, upFrom } from './paths.ts';
import { repositoryRoot } from './repository.ts';
import { roleByContent } from './roles/by-content.ts';
import { roleByPath, type FileRole } from './roles/by-path.ts';

const NEVER_ENTERED = /^(\.git|\.claude|node_modules|\.?venv|__pycache__)$/;
const MANIFEST =
  /^(package\.json|pyproject\.toml|setup\.py|Cargo\.toml|go\.mod|Gemfile|.+\.gemspec|pom\.xml|build\.gradle(\.kts)?)$/;

export class ProjectFiles {
  readonly root: string;
  readonly disk: Disk;
  #byRole: Map<FileRole, string[]> | undefined;
  readonly #packages = new Map<string, string>();

  constructor(root: string) {
    this.root = root;
    this.disk = new Disk(repositoryRoot(root) ?? root);
  }

  roleOf(path: string): FileRole {
    const role = roleByPath(portablePath(this.root, path));
    if (role !== 'source') return role;
    const file = this.disk.text(path);
    return file ? roleByContent(path, file.text) : 'other';
  }

  /** The files that git does not ignore and whose path gives them this role. */
  withRole(role: FileRole): string[] {
    if (!this.#byRole) {
      this.#byRole = new Map();
      for (const path of this.#filesIn(this.root, ignoreRulesIn(this.disk, this.root))) {
        const own = roleByPath(portablePath(this.root, path));
        const alike = this.#byRole.get(own) ?? [];
        alike.push(path);
        this.#byRole.set(own, alike);
      }
    }
    return this.#byRole.get(role) ?? [];
  }

  /** The nearest folder with a manifest, or else the root. */
  packageOf(path: string): string {
    const folder = dirname(path);
    const found =
      this.#packages.get(folder) ??
      upFrom(folder, this.root).find((above) => this.#hasManifest(above)) ??
      this.root;
    this.#packages.set(folder, found);
    return found;
  }

  /** Empty for what cannot be read. */
  textOf(path: string): string {
    return this.disk.text(path)?.text ?? '';
  }

  #hasManifest(folder: string): boolean {
    return this.disk.list(folder).some(({ name }) => MANIFEST.test(name));
  }

  #filesIn(folder: string, rules: IgnoreRules): string[] {
    return this.disk.list(folder).flatMap(({ name, path, kind, isLink }) => {
      if (NEVER_ENTERED.test(name) || isIgnoredBy(rules, path, kind === 'folder')) return [];
      if (kind === 'file') return path;
      const isEntered = kind === 'folder' && !isLink;
      return isEntered ? this.#filesIn(path, enterFolder(this.disk, rules, path)) : [];
    });
  }
}
