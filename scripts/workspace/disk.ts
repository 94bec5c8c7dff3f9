// Every look at the user's files goes through here, so that no link is followed out of a repository.
import {
  existsSync,
  lstatSync,
  readdirSync,
  readFileSync,
  readlinkSync,
  realpathSync,
  statSync,
  type Dirent,
} from 'node:fs';
import { basename, dirname, join, relative, resolve, sep } from 'node:path';
import { decode, type DecodedText } from '../syntax/encoding.ts';
import { MAX_NESTING, moreThan, TOO_DEEP } from '../syntax/limits.ts';
import { cached } from './cached.ts';
import type { Draft } from './draft.ts';
import { isWithin, upFrom } from './paths.ts';
import { UserError } from './user-error.ts';

export interface SourceFile extends DecodedText {
  /** Absolute, with links left unresolved. */
  path: string;
}

/** `outside`: beyond the boundary or excluded, so nothing is known about it. `special`: a FIFO or device. */
export type PathKind = 'file' | 'folder' | 'missing' | 'dangling-link' | 'outside' | 'special';

export interface Unreadable {
  path: string;
  fault: Exclude<PathKind, 'file'> | 'denied' | 'too-large' | 'binary';
  /** For `too-large`: the limit that is passed, where it is not that on a file's bytes. */
  excess?: string;
}

export interface DiskEntry {
  name: string;
  path: string;
  kind: PathKind;
  isLink: boolean;
}

export interface DiskOptions {
  draft?: Draft | undefined;
  /** A link that the user named, which is followed beyond the boundary. */
  namedLink?: string | undefined;
  /** The real paths of files and folders that count as outside. */
  excluded?: readonly string[];
}

export const MAX_FILE_BYTES = 16 * 1024 * 1024;
const MAX_LISTED = 500_000;

/** A large file with another name is most likely an image or a data set. */
const TEXT_NAME = /^\.?[^.]+$|\.(md|txt|json|ya?ml|toml|sh|bash|py|[cm]?[jt]s)$/;

/** Up to here, searching a folder's entries is cheaper than indexing them. */
const SHORT_LISTING = 32;

/** A cached, read-only view of the disk. Paths are absolute. */
export class Disk {
  /** The folder that no look may leave; undefined for the user's own files. */
  readonly boundary: string | undefined;
  /** The folders and texts that were asked for, and are unreadable or past a limit. */
  readonly skipped = new Map<string, Unreadable>();
  readonly #realBoundary: string | undefined;
  readonly #kinds = new Map<string, PathKind>();
  readonly #listings = new Map<string, DiskEntry[]>();
  readonly #entries = new Map<string, Map<string, DiskEntry>>();
  readonly #files = new Map<string, SourceFile | Unreadable>();
  readonly #draft: Draft | undefined;
  readonly #namedLink: string | undefined;
  /** Each path in two forms: real, and starting with the boundary. */
  readonly #excluded: Set<string>;
  #listed = 0;

  constructor(boundary?: string, { draft, namedLink, excluded = [] }: DiskOptions = {}) {
    this.#draft = draft;
    this.#namedLink = namedLink;
    this.boundary = boundary;
    this.#realBoundary = boundary && (realPath(boundary) ?? boundary);
    const fromBoundary = (real: string): string =>
      boundary ? join(boundary, relative(this.#realBoundary ?? boundary, real)) : real;
    this.#excluded = new Set([...excluded, ...excluded.map(fromBoundary)]);
  }

  isExcluded(path: string): boolean {
    if (this.#excluded.size === 0) return false;
    return upFrom(realPath(path) ?? path).some((step) => this.#excluded.has(step));
  }

  kind(path: string): PathKind {
    return this.#listedKind(path) ?? cached(this.#kinds, path, () => this.#inspect(path));
  }

  /** Sorted by name, and empty for anything but a readable folder. */
  list(folder: string): DiskEntry[] {
    return cached(this.#listings, folder, () => {
      // To go on with a part of the files would make the others seem to be missing.
      if (this.#listed > MAX_LISTED)
        throw new UserError(
          `${folder} lies in too large a tree: ${moreThan(MAX_LISTED, 'files')}. Name a smaller folder, or list the bulk in .gitignore.`,
        );
      const listing = this.#readFolder(folder);
      this.#listed += listing.length;
      return listing;
    });
  }

  /** The entry spelled exactly so, even on a disk that ignores case. */
  entry(folder: string, name: string): DiskEntry | undefined {
    const listing = this.list(folder);
    if (listing.length <= SHORT_LISTING) return listing.find((entry) => entry.name === name);
    return cached(
      this.#entries,
      folder,
      () => new Map(listing.map((entry) => [entry.name, entry])),
    ).get(name);
  }

  /** All that lies under a folder and is not a folder, through links but around loops. */
  filesUnder(folder: string): DiskEntry[] {
    const entered = new Set<string | undefined>();
    const descend = (current: string): DiskEntry[] => {
      if (this.list(current).length === 0) return [];
      const real = realPath(current);
      if (entered.has(real)) return [];
      entered.add(real);
      return this.list(current)
        .filter(({ name }) => name !== 'node_modules' && name !== '.git')
        .flatMap((entry) => (entry.kind === 'folder' ? descend(entry.path) : [entry]));
    };
    return descend(folder);
  }

  read(path: string): SourceFile | Unreadable {
    return cached(this.#files, path, () => this.#readFile(path));
  }

  /** The file, or undefined when it cannot be read as text. */
  text(path: string): SourceFile | undefined {
    const file = this.read(path);
    if (!('fault' in file)) return file;
    const isRefused = file.fault === 'denied' || file.fault === 'too-large';
    if (isRefused && TEXT_NAME.test(basename(path))) this.skip(file);
    return undefined;
  }

  /** Notes that something was not examined, so that it can be reported. */
  skip(unreadable: Unreadable): void {
    this.skipped.set(unreadable.path, unreadable);
  }

  /** Like `text`, but the file is not kept: for the many that are looked at only once. */
  peek(path: string): SourceFile | undefined {
    const file = this.#files.get(path) ?? this.#readFile(path);
    return 'fault' in file ? undefined : file;
  }

  /** Undefined where that cannot be told: on Windows, or for anything but a file. */
  isExecutable(path: string): boolean | undefined {
    if (process.platform === 'win32' || this.kind(path) !== 'file') return undefined;
    if (this.#draft?.executables.has(realPath(path) ?? path)) return true;
    return (statSync(path).mode & 0o111) !== 0;
  }

  /** Where a link points, whether or not anything is there. */
  linkTarget(path: string): string | undefined {
    return isLink(path) ? resolve(dirname(path), readlinkSync(path)) : undefined;
  }

  /** Every folder that was listed, or in which something was looked up. */
  foldersSeen(): string[] {
    const folders = new Set([...this.#listings.keys(), ...[...this.#kinds.keys()].map(dirname)]);
    return [...folders].filter((folder) => this.kind(folder) === 'folder');
  }

  #inspect(path: string): PathKind {
    // Most paths that are asked about do not exist, and an exception is a slow way to learn it.
    const real = existsSync(path) ? realPath(path) : undefined;
    if (real === undefined) {
      if (this.boundary !== undefined && !isWithin(this.boundary, path)) return 'outside';
      return isLink(path) ? 'dangling-link' : 'missing';
    }
    if (!this.#mayFollow(path, real) || this.isExcluded(real)) return 'outside';
    if (this.#draft?.absent.has(real)) return 'missing';
    const stats = statSync(real);
    return stats.isFile() ? 'file' : stats.isDirectory() ? 'folder' : 'special';
  }

  #mayFollow(path: string, real: string): boolean {
    if (this.#realBoundary === undefined || isWithin(this.#realBoundary, real)) return true;
    const link = this.#namedLink;
    return link !== undefined && isWithin(link, path) && isWithin(realPath(link) ?? link, real);
  }

  #readFolder(folder: string): DiskEntry[] {
    if (this.kind(folder) !== 'folder') return [];
    if (folder.split(sep).length > MAX_NESTING) {
      this.skip(pastLimit(folder, TOO_DEEP));
      return [];
    }
    try {
      return readdirSync(folder, { withFileTypes: true })
        .map((dirent) => this.#toEntry(folder, dirent))
        .filter(({ kind }) => kind !== 'missing')
        .sort((a, b) => (a.name < b.name ? -1 : 1));
    } catch {
      this.skip({ path: folder, fault: 'denied' });
      return [];
    }
  }

  #toEntry(folder: string, dirent: Dirent): DiskEntry {
    const { name } = dirent;
    // This runs for every file of a repository, and `join` would normalise each path anew.
    const path = folder.endsWith(sep) ? folder + name : folder + sep + name;
    const isLink = dirent.isSymbolicLink();
    if (this.#excluded.has(path)) return { name, path, kind: 'outside', isLink };
    const isPlainFile = dirent.isFile() && !this.#draft?.absent.size;
    const kind = isPlainFile ? 'file' : dirent.isDirectory() ? 'folder' : this.#inspect(path);
    return { name, path, kind, isLink };
  }

  /** A folder that was listed has already told what lies in it. */
  #listedKind(path: string): PathKind | undefined {
    const folder = dirname(path);
    return this.#listings.has(folder) ? this.entry(folder, basename(path))?.kind : undefined;
  }

  #readFile(path: string): SourceFile | Unreadable {
    const kind = this.kind(path);
    if (kind !== 'file') return { path, fault: kind };
    try {
      if (statSync(path).size > MAX_FILE_BYTES) return { path, fault: 'too-large' };
      const decoded = this.#draft?.texts.get(realPath(path) ?? path) ?? decode(readFileSync(path));
      return decoded ? { path, ...decoded } : { path, fault: 'binary' };
    } catch {
      return { path, fault: 'denied' };
    }
  }
}

export function pastLimit(path: string, excess: string): Unreadable {
  return { path, fault: 'too-large', excess };
}

/** The path with every link resolved, or undefined when it leads nowhere. */
export function realPath(path: string): string | undefined {
  try {
    return realpathSync.native(path);
  } catch {
    return undefined;
  }
}

function isLink(path: string): boolean {
  try {
    return lstatSync(path, { throwIfNoEntry: false })?.isSymbolicLink() ?? false;
  } catch {
    return false;
  }
}
