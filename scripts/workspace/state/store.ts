// Values that outlive a conversation, one file each.
import { join } from 'node:path';
import {
  filesIn,
  pruneOlderThan,
  readStored,
  stateFolder,
  writePrivately,
} from './state-folder.ts';

const VERSION = 1;

interface Stored<Value> {
  version: number;
  key: string;
  value: Value;
}

export class Store<Value extends object> {
  readonly #name: string;
  readonly #keptDays: number;

  constructor(name: string, keptDays: number) {
    this.#name = name;
    this.#keptDays = keptDays;
  }

  /** A file that is damaged, or in another format, counts as none. */
  read(key: string): Value | undefined {
    const stored = parse<Value>(this.#pathOf(key));
    return stored?.key === key ? stored.value : undefined;
  }

  all(): Value[] {
    return filesIn(stateFolder(this.#name))
      .filter(({ path }) => path.endsWith('.json'))
      .flatMap(({ path }) => parse<Value>(path)?.value ?? []);
  }

  write(key: string, value: Value): void {
    writePrivately(this.#pathOf(key), JSON.stringify({ version: VERSION, key, value }));
    pruneOlderThan(stateFolder(this.#name), this.#keptDays);
  }

  #pathOf(key: string): string {
    return join(stateFolder(this.#name), `${fileNameFor(key)}.json`);
  }
}

function parse<Value>(path: string): Stored<Value> | undefined {
  try {
    const stored = JSON.parse(readStored(path) ?? '') as Stored<Value | null>;
    const isWhole = stored.version === VERSION && typeof stored.value === 'object' && stored.value;
    return isWhole ? (stored as Stored<Value>) : undefined;
  } catch {
    return undefined;
  }
}

/** FNV-1a, since loading `node:crypto` would slow every hook. The file holds the whole key. */
function fileNameFor(key: string): string {
  let hash = 0xcbf29ce484222325n;
  for (const byte of Buffer.from(key))
    hash = BigInt.asUintN(64, (hash ^ BigInt(byte)) * 0x100000001b3n);
  return hash.toString(16).padStart(16, '0');
}
