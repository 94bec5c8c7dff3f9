// What V8 compiled from each part of the bundle. V8 does not check that such code is whole, and may
// crash if it is not. So a file holds it twice: comparing is quicker than loading a hash function.
import { readFileSync, renameSync, rmSync, statSync, writeFileSync, type Stats } from 'node:fs';
import { join } from 'node:path';
import {
  ensurePrivateFolder,
  PRIVATE_FILE_MODE,
  pruneOlderThan,
  stateFolder,
} from '../../workspace/state/state-folder.ts';

const FOLDER = 'compiled';
const VERSION = 1;
const KEPT_DAYS = 14;

/** Undefined where there is none, or none that can be trusted. */
export function readCompiledCode(part: string): Buffer | undefined {
  try {
    const path = pathOf(part);
    if (!isPrivateFile(statSync(path))) return undefined;
    const stored = readFileSync(path);
    const code = stored.subarray(0, stored.length / 2);
    return code.length > 0 && code.equals(stored.subarray(code.length)) ? code : undefined;
  } catch {
    return undefined;
  }
}

/** `serialize` is slow, and is not called unless its result can be stored. */
export function writeCompiledCode(part: string, serialize: () => Buffer): void {
  try {
    const path = pathOf(part);
    const unfinished = `${path}.${process.pid}`;
    ensurePrivateFolder(stateFolder(FOLDER));
    writeFileSync(unfinished, '', { mode: PRIVATE_FILE_MODE, flag: 'wx' });
    try {
      const code = serialize();
      writeFileSync(unfinished, Buffer.concat([code, code]), { flag: 'a' });
      renameSync(unfinished, path);
    } finally {
      // On a full disk, each run would leave one behind.
      rmSync(unfinished, { force: true });
    }
    pruneOlderThan(stateFolder(FOLDER), KEPT_DAYS);
  } catch {
    // It is only a cache, and the hooks must work with a read-only state folder too.
  }
}

/** A part's name holds a hash of its text, which V8 does not check either. */
function pathOf(part: string): string {
  return join(stateFolder(FOLDER), `${part}-node-${process.version}-${process.arch}.v${VERSION}`);
}

/** The code will be run, so nobody else may have written it. Windows has no such owners or modes. */
function isPrivateFile(stats: Stats): boolean {
  const user = process.getuid?.();
  const isOwn = stats.uid === user && (stats.mode & 0o777) === PRIVATE_FILE_MODE;
  return stats.isFile() && (user === undefined || isOwn);
}
