// "Considered, does not apply." A waiver is kept under the file's real path, so that it is found
// from any folder and any conversation, and with the file's content, so that a change ends it.
import { statSync } from 'node:fs';
import { basename, dirname, join, relative, resolve } from 'node:path';
import { maskFor } from '../../secrets/mask.ts';
import { quote } from '../../syntax/phrases.ts';
import { realPath } from '../../workspace/disk.ts';
import { contentOf } from '../../workspace/git/content.ts';
import { repositoryRoot } from '../../workspace/git/repository.ts';
import { isWithin, upFrom } from '../../workspace/paths.ts';
import { Store } from '../../workspace/state/store.ts';
import { UserError } from '../../workspace/user-error.ts';

export const OBLIGATION_KINDS = ['tests', 'docs'] as const;
export type ObligationKind = (typeof OBLIGATION_KINDS)[number];

export interface Waiver {
  /** Absolute. */
  path: string;
  kind: ObligationKind;
  reason: string;
  /** In ISO 8601. */
  at: string;
  content: string;
}

const KEPT_DAYS = 90;

const store = new Store<Waiver>('waivers', KEPT_DAYS);

interface Request {
  cwd: string;
  names: string[];
  kinds: readonly ObligationKind[];
  reason: string;
}

/** Waives for all of the files or, if one is not there, for none. Returns what was recorded. */
export function waive({
  cwd,
  names,
  kinds,
  reason,
}: Request): Pick<Waiver, 'reason'> & { paths: string[] } {
  const paths = [...new Set(names.map((name) => fileNamed(name, cwd)))];
  const note = { reason: maskFor([])(reason.trim()), at: new Date().toISOString() };
  for (const path of paths) {
    const content = contentOf(path);
    for (const kind of kinds)
      store.write(keyOf(path, kind), { path: located(path), kind, content, ...note });
  }
  return { paths, reason: note.reason };
}

export function isWaived(path: string, kind: ObligationKind): boolean {
  const waiver = store.read(keyOf(path, kind));
  return waiver !== undefined && isInForce(waiver);
}

/** Those of a project that are in force, the newest first. */
export function waiversIn(root: string): Waiver[] {
  const realRoot = realPath(root) ?? root;
  return store
    .all()
    .filter(({ path }) => typeof path === 'string' && isWithin(realRoot, path))
    .filter(isInForce)
    .map((waiver) => ({ ...waiver, path: join(root, relative(realRoot, waiver.path)) }));
}

function isInForce({ path, content }: Waiver): boolean {
  return contentOf(path) === content;
}

/** The gate names files from the project's root, wherever the shell has gone since. */
function fileNamed(name: string, cwd: string): string {
  const path = upFrom(cwd, repositoryRoot(cwd))
    .map((folder) => resolve(folder, name))
    .find((candidate) => realPath(candidate) !== undefined);
  if (path === undefined)
    throw new UserError(`There is no file ${quote(name)}. Nothing was waived.`);
  if (!statSync(path).isFile()) {
    throw new UserError(
      `${quote(name)} is not a file. Name each file, or add a folder to gate.obligations.exclude in claire.yaml.`,
    );
  }
  return path;
}

function keyOf(path: string, kind: ObligationKind): string {
  return `${kind} ${located(path)}`;
}

function located(path: string): string {
  return join(realPath(dirname(path)) ?? dirname(path), basename(path));
}
