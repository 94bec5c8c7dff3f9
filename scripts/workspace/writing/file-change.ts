// A change of one file, planned first so that it can be shown before it is written.
import { existsSync } from 'node:fs';
import { dirname } from 'node:path';
import { decode, encode, type DecodedText } from '../../syntax/encoding.ts';
import { lineNumberAt } from '../../syntax/span.ts';
import { Disk, type SourceFile, type Unreadable } from '../disk.ts';
import { repositoryRoot } from '../git/repository.ts';
import { pathFromCwd, upFrom } from '../paths.ts';
import { UserError } from '../user-error.ts';
import { stageDeletion, stageRewrite, writeTogether } from './safe-write.ts';
import { stageFile, type Staged } from './staged-file.ts';

export interface FileChange {
  path: string;
  /** Undefined for a new file. */
  before: SourceFile | undefined;
  after: DecodedText;
}

interface FileDeletion {
  path: string;
  before: SourceFile;
  after: undefined;
  /** The folders below this one go too, if they are left empty. */
  tidiesUpTo: string;
}

export type PlannedChange = FileChange | FileDeletion;

/** A file that cannot be changed without a risk to what it holds. */
export class ChangeRefused extends UserError {
  constructor(file: { path: string; text?: string }, reason: string, offset?: number) {
    const line = offset === undefined ? '' : `:${lineNumberAt(file.text ?? '', offset)}`;
    const way = pathFromCwd(file.path);
    super(way === '.' ? reason : `${way}${line}: ${reason}`);
  }
}

const OBSTACLES: Record<Exclude<Unreadable['fault'], 'missing'> | 'file', string> = {
  file: 'This is a file, where a folder is needed. Move it away.',
  folder: 'This is a folder, where a file is needed. Move it away.',
  special: 'This is no ordinary file. Move it away.',
  'dangling-link': 'This link leads nowhere. Mend or remove it.',
  outside: 'This leads out of the project, where claire does not write. Edit it by hand.',
  denied: 'This file cannot be read. Check its permissions.',
  'too-large': 'This file is too large to edit.',
  binary: 'This file is not text. Move it away.',
};

/** The file that is to be changed, or undefined when it can be created. */
export function readToChange(disk: Disk, path: string): SourceFile | undefined {
  for (const folder of upFrom(dirname(path), disk.boundary)) {
    const kind = disk.kind(folder);
    if (kind !== 'folder' && kind !== 'missing')
      throw new ChangeRefused({ path: folder }, OBSTACLES[kind]);
  }
  const file = disk.read(path);
  if (!('fault' in file)) return file;
  if (file.fault === 'missing') return undefined;
  throw new ChangeRefused(file, OBSTACLES[file.fault]);
}

/** For a file that the user named. It may lie anywhere, but a link may not take it out of a repository. */
export function readNamedToChange(path: string): SourceFile | undefined {
  return readToChange(new Disk(repositoryRoot(dirname(path))), path);
}

/** Keeps the file's encoding. Undefined when the text is the same. */
export function changeTo(
  path: string,
  before: SourceFile | undefined,
  text: string,
): FileChange | undefined {
  if (text === before?.text) return undefined;
  const after = { text, encoding: before?.encoding ?? 'utf-8', bom: before?.bom ?? false };
  if (decode(encode(after))?.text !== text)
    throw new ChangeRefused({ path }, 'Its encoding cannot hold the new text. Save it as UTF-8.');
  return { path, before, after };
}

export function writeChange(change: PlannedChange): void {
  writeTogether([() => stageChange(change)]);
}

/** Fails if someone has changed or created the file since the change was planned. */
export function stageChange(change: PlannedChange): Staged {
  const { path, before, after } = change;
  if (!after) return stageDeletion(before, change.tidiesUpTo);
  if (before) return stageRewrite(before, after);
  if (existsSync(path)) throw new Error('it was created in the meantime');
  return stageFile(path, encode(after));
}
