// What the hooks remember of one conversation. Each record is a line that is appended in one write,
// so that handlers may run at once, and a kill spoils only the line that was being written.
import { appendFileSync, closeSync, constants, existsSync, openSync } from 'node:fs';
import { basename, dirname, join } from 'node:path';
import {
  ensurePrivateFolder,
  filesIn,
  PRIVATE_FILE_MODE,
  pruneOlderThan,
  readStored,
  stateFolder,
} from './state-folder.ts';

const VERSION = 1;
const KEPT_DAYS = 30;
/** Without blocking, so that a FIFO in a ledger's place is an error and not a hang. */
const APPEND = constants.O_WRONLY | constants.O_CREAT | constants.O_APPEND | constants.O_NONBLOCK;

export class Ledger<Entry> {
  readonly sessionId: string;
  readonly #path: string;

  /** `subject` keeps one feature's records apart from another's. */
  constructor(sessionId: string, subject: string) {
    this.sessionId = sessionId;
    this.#path = join(stateFolder('sessions'), `${encodeURIComponent(sessionId)}.${subject}.jsonl`);
  }

  /** Every conversation's ledger on a subject that was written at or after `since`, the newest first. */
  static all<Entry>(subject: string, since = 0): Ledger<Entry>[] {
    const ending = `.${subject}.jsonl`;
    return filesIn(stateFolder('sessions'))
      .filter(({ path, modified }) => path.endsWith(ending) && modified >= since)
      .map(({ path }) => new Ledger(decodeURIComponent(basename(path, ending)), subject));
  }

  exists(): boolean {
    return existsSync(this.#path);
  }

  read(): Entry[] {
    if (!this.exists()) return [];
    return (readStored(this.#path) ?? '')
      .split('\n')
      .filter((line) => line !== '')
      .flatMap((line) => parseLine(line) as Entry[]);
  }

  append(entry: Entry): void {
    this.appendAll([entry]);
  }

  appendAll(entries: Entry[]): void {
    if (entries.length === 0) return;
    if (!this.exists()) {
      ensurePrivateFolder(dirname(this.#path));
      pruneOlderThan(dirname(this.#path), KEPT_DAYS);
    }
    // A line end on each side, so that no fragment before or after can spoil these lines.
    const lines = entries.map((entry) => JSON.stringify({ version: VERSION, entry }));
    const file = openSync(this.#path, APPEND, PRIVATE_FILE_MODE);
    try {
      appendFileSync(file, `\n${lines.join('\n')}\n`);
    } finally {
      closeSync(file);
    }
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
