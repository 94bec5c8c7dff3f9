// Reads what git has stored and what lies in the work tree, without writing an object.
import { createHash } from 'node:crypto';
import { lstatSync, readFileSync, readlinkSync } from 'node:fs';
import { join } from 'node:path';
import { decode } from '../../../syntax/encoding.ts';
import { bytesOfName } from '../../../syntax/file-name.ts';
import { contentOf, contentOfBlob } from '../../../workspace/git/content.ts';
import { git, gitBytes } from '../../../workspace/git/git.ts';
import { LINK_MODE, SUBMODULE_MODE } from '../../../workspace/git/modes.ts';
import type { StoredFile } from '../../../workspace/git/status.ts';
import { MAX_BYTES, type Version } from './change.ts';

export const UNREADABLE = 'unreadable';

const NO_FILE = /^0+$/;
const LFS_POINTER = /^version https:\/\/git-lfs\.\S+\noid sha256:([\da-f]{64})\nsize (\d+)\n$/;

/** Two runs of git fetch all of `files`, which the function that is returned then hands out. */
export function storedVersions(
  root: string,
  files: StoredFile[],
): (file: StoredFile | undefined) => Version | undefined {
  const ids = files.filter(({ id }) => !NO_FILE.test(id)).map(({ id }) => id);
  const sizes = sizesOf(root, [...new Set(ids)]);
  const small = [...sizes].filter(([, size]) => size <= MAX_BYTES);
  const blobs = blobsOf(root, new Map(small));
  return (file) => {
    if (!file || NO_FILE.test(file.mode)) return undefined;
    const { mode, id } = file;
    const bytes = blobs.get(id);
    if (bytes) return versionOf(mode, bytes);
    return { mode, content: contentOfBlob(id), size: sizes.get(id) ?? 0, text: undefined };
  };
}

/** Unlike `Disk`, this takes a name as bytes, and a link as git does: for the path that it holds. */
export function workVersion(root: string, path: string, knownMode?: string): Version {
  const place = bytesOfName(join(root, path));
  const opaque = { mode: knownMode ?? '100644', size: 0, text: undefined };
  try {
    const stats = lstatSync(place);
    if (stats.isSymbolicLink()) return versionOf(LINK_MODE, readlinkSync(place, 'buffer'));
    if (stats.isDirectory()) return { ...opaque, mode: SUBMODULE_MODE, content: path };
    if (!stats.isFile()) return { ...opaque, content: UNREADABLE };
    const mode = knownMode ?? (stats.mode & 0o100 ? '100755' : '100644');
    if (stats.size <= MAX_BYTES) return versionOf(mode, readFileSync(place));
    return { ...opaque, mode, size: stats.size, content: contentOf(join(root, path)) };
  } catch {
    return { ...opaque, content: UNREADABLE };
  }
}

/** With its filters off, git takes an LFS file that was merely touched for a modified one. */
export function isStoredInLfs(root: string, path: string, stored: Version, work: Version): boolean {
  const [, digest, size] = LFS_POINTER.exec(stored.text ?? '') ?? [];
  if (Number(size) !== work.size || stored.mode !== work.mode) return false;
  try {
    const bytes = readFileSync(bytesOfName(join(root, path)));
    return createHash('sha256').update(bytes).digest('hex') === digest;
  } catch {
    return false;
  }
}

function versionOf(mode: string, bytes: Buffer): Version {
  const content = createHash('sha1').update(bytes).digest('hex');
  return { mode, content, size: bytes.length, text: decode(bytes)?.text };
}

/** A submodule's commit, and a blob that a partial clone lacks, are left out. */
function sizesOf(root: string, ids: string[]): Map<string, number> {
  const lines = git(root, ['cat-file', '--batch-check'], asLines(ids))?.split('\n') ?? [];
  const fields = lines.map((line) => line.split(' ')).filter(([, type]) => type === 'blob');
  return new Map(fields.map(([id = '', , size]) => [id, Number(size)]));
}

function blobsOf(root: string, sizes: Map<string, number>): Map<string, Buffer> {
  const blobs = new Map<string, Buffer>();
  const output = gitBytes(root, ['cat-file', '--batch'], asLines([...sizes.keys()]));
  if (!output) return blobs;
  let offset = 0;
  for (const [id, size] of sizes) {
    const start = output.indexOf('\n', offset) + 1;
    blobs.set(id, output.subarray(start, start + size));
    offset = start + size + 1;
  }
  return blobs;
}

function asLines(ids: string[]): string {
  return ids.map((id) => `${id}\n`).join('');
}
