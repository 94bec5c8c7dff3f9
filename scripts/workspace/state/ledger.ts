// What the hooks remember of one conversation. Each record is a line that is appended in one write,
// so that handlers may run at once, and a kill spoils only the line that was being written.
import { appendFileSync, existsSync, readdirSync, readFileSync, rmSync, statSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { ensurePrivateFolder, PRIVATE_FILE_MODE, stateFolder } from './state-folder.ts';

const VERSION = 1;
const KEPT_MS = 30 * 24 * 60 * 60 * 1000;

export class Ledger<Entry> {
  readonly #path: string;

  /** `subject` keeps one feature's records apart from another's. */
  constructor(sessionId: string, subject: string) {
    this.#path = join(stateFolder('sessions'), `${encodeURIComponent(sessionId)}.${subject}.jsonl`);
  }

  exists(): boolean {
    return existsSync(this.#path);
  }

  read(): Entry[] {
    if (!this.exists()) return [];
    return readFileSync(this.#path, 'utf8')
      .split('\n')
      .flatMap((line) => parseLine(line) as Entry[]);
  }

  append(entry: Entry): void {
    if (!this.exists()) {
      ensurePrivateFolder(dirname(this.#path));
      pruneOld(dirname(this.#path));
    }
    // The line end comes first, so that a line which was cut off cannot spoil this one.
    appendFileSync(this.#path, `\n${JSON.stringify({ version: VERSION, entry })}`, {
      mode: PRIVATE_FILE_MODE,
    });
  }
}

function parseLine(line: string): unknown[] {
  try {
    const { version, entry } = JSON.parse(line) as { version: unknown; entry: unknown };
    return version === VERSION && typeof entry === 'object' && entry !== null ? [entry] : [];
  } catch {
    return [];
  }
}

function pruneOld(folder: string): void {
  for (const name of readdirSync(folder).filter((found) => found.endsWith('.jsonl'))) {
    const stats = statSync(join(folder, name), { throwIfNoEntry: false });
    if (stats && Date.now() - stats.mtimeMs > KEPT_MS) rmSync(join(folder, name), { force: true });
  }
}
