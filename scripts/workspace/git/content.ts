// A short stand-in for what a path holds. It is the start of git's id for the same bytes, so that
// git's index answers for a clean file without its being read.
import { createHash, type Hash } from 'node:crypto';
import { closeSync, constants, lstatSync, openSync, readlinkSync, readSync } from 'node:fs';

/** The content of a path where there is no file: nothing at all, or a folder. */
export const MISSING = 'missing';

const ID_LENGTH = 16;
const chunk = Buffer.allocUnsafe(256 * 1024);

/** Never throws. A link stands for itself, not for what it leads to. */
export function contentOf(path: string): string {
  try {
    const stats = lstatSync(path);
    if (stats.isDirectory()) return MISSING;
    if (stats.isSymbolicLink()) return contentOfText(readlinkSync(path));
    return stats.isFile() ? contentOfFile(path, stats.size) : 'special';
  } catch (error) {
    const { code } = error as NodeJS.ErrnoException;
    return code === 'ENOENT' || code === 'ENOTDIR' ? MISSING : 'unreadable';
  }
}

export function contentOfText(text: string): string {
  return contentOfBlob(blobHash(Buffer.byteLength(text)).update(text).digest('hex'));
}

export function contentOfBlob(id: string): string {
  return id.slice(0, ID_LENGTH);
}

function contentOfFile(path: string, size: number): string {
  // Without the flag, a FIFO that has just taken the file's place would hold this for ever.
  const file = openSync(path, constants.O_RDONLY | constants.O_NONBLOCK);
  try {
    const hash = blobHash(size);
    for (let left = size; left > 0;) {
      const length = readSync(file, chunk);
      if (length === 0) break;
      hash.update(chunk.subarray(0, length));
      left -= length;
    }
    return contentOfBlob(hash.digest('hex'));
  } finally {
    closeSync(file);
  }
}

function blobHash(size: number): Hash {
  return createHash('sha1').update(`blob ${size}\0`);
}
