// Each commit is made from the index, which holds nothing else by then. So hooks see what they
// always see, and a merge, where `git commit <path>` is refused, needs nothing of its own.
import { bytesOfName, nameFromBytes } from '../../syntax/file-name.ts';
import { shellQuote } from '../../syntax/shell-quote.ts';
import { gitBytes, nulSeparated } from '../../workspace/git/git.ts';
import { portablePath } from '../../workspace/paths.ts';
import { abridger } from './abridge.ts';
import { pathsOf, type Change } from './changes/change.ts';

const PATHSPEC_MAGIC = /^:|[*?[\\]/;
/** Stray bytes, and what a terminal would act on. `$(...)` would drop a newline, which stays as it is. */
const UNTYPABLE = /((?:(?!\n)[\p{Cc}\u2028-\u202e\u2066-\u2069\udc80-\udcff])+)/u;

export class Commands {
  readonly #folder: string;
  readonly #ignored: Set<string>;
  readonly #abridge: ReturnType<typeof abridger>;

  /** `changed` is every path that git's status lists. */
  constructor(root: string, cwd: string, changed: string[]) {
    this.#abridge = abridger(new Set(changed));
    this.#folder = portablePath(root, cwd);
    const listing = gitBytes(root, [
      'ls-files',
      '-z',
      '--cached',
      '--ignored',
      '--exclude-standard',
    ]);
    this.#ignored = new Set(nulSeparated(listing && nameFromBytes(listing)));
  }

  /** From the working folder. */
  shown(path: string): string {
    if (this.#folder === '.') return path;
    const [folders, names] = [this.#folder.split('/'), path.split('/')];
    const parting = folders.findIndex((name, at) => name !== names[at] || at === names.length - 1);
    const shared = parting === -1 ? folders.length : parting;
    return '../'.repeat(folders.length - shared) + names.slice(shared).join('/');
  }

  stage(changes: Change[]): string {
    const removed = changes.flatMap(({ path, from, after }) => from ?? (after ? [] : path));
    const added = changes.filter(({ after }) => after).map(({ path }) => path);
    // Git refuses even a tracked file where its folder is ignored.
    const isForced = [...removed, ...added].some((path) => this.#ignored.has(path));
    const folders = this.#abridge(isForced ? [] : [...removed, ...added]);
    const named = (paths: string[]): string[] => paths.filter((path) => !folders.has(path));
    const targets = [...new Set(folders.values()), ...named(added)];
    const add = `git add${isForced ? ' --force' : ''} -- ${this.#pathspecs(targets)}`;
    return [...this.remove(named(removed)), ...(targets.length > 0 ? [add] : [])].join(' && ');
  }

  /** `git add` and `git rm` would take a deleted file's name for the folder that has replaced it. */
  remove(paths: string[]): string[] {
    const names = paths.map((path) => word(this.shown(path))).join(' ');
    return paths.length > 0 ? [`git update-index --force-remove -- ${names}`] : [];
  }

  /** Unlike `git restore --staged`, this works before the first commit. */
  unstage(changes: Change[]): string[] {
    const paths = changes.flatMap(pathsOf);
    const folders = this.#abridge(paths);
    const targets = [...new Set(paths.map((path) => folders.get(path) ?? path))];
    return targets.length > 0 ? [`git reset --quiet -- ${this.#pathspecs(targets)}`] : [];
  }

  #pathspecs(paths: string[]): string {
    return paths
      .map((path) => this.shown(path))
      .map((path) => word(PATHSPEC_MAGIC.test(path) ? `:(literal)${path}` : path))
      .join(' ');
  }
}

function word(text: string): string {
  const printed = (piece: string): string => {
    const escapes = Array.from(bytesOfName(piece), (byte) => `\\${byte.toString(8)}`);
    return `"$(printf '${escapes.join('')}')"`;
  };
  return text
    .split(UNTYPABLE)
    .map((piece, index) => (index % 2 === 1 ? printed(piece) : piece && shellQuote(piece)))
    .join('');
}
