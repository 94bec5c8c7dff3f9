// What a conversation has seen of the files, survey by survey. Each survey appends only what differs
// from the last, so calls that overlap can each look up how things stood when they began.
import { join, sep } from 'node:path';
import { realPath } from '../../../workspace/disk.ts';
import { Ledger } from '../../../workspace/state/ledger.ts';
import { isSameSighting, takeInventory, type Inventory, type Sighting } from './inventory.ts';
import { listFiles, type ListedFile } from './listing.ts';
import { Scope } from './scope.ts';

interface Survey {
  root: string;
  /** When it ended, so that it holds nothing that happened later. */
  at: number;
  /** It does not build on an earlier one. */
  isWhole: boolean;
  /** Names count from `root`. One that stands alone is gone. */
  files: [name: string, ...sighting: Sighting | []][];
}

export interface Snapshot {
  at: number;
  inventory: Inventory;
}

export class History {
  readonly #ledger: Ledger<Survey>;
  readonly #root: string;
  readonly #prefix: string;
  readonly #surveys: Survey[];

  /** `root` has its links resolved. */
  constructor(sessionId: string, root: string) {
    this.#ledger = new Ledger(sessionId, 'surveys');
    this.#root = root;
    this.#prefix = join(root, sep);
    this.#surveys = this.#ledger
      .read()
      .filter((survey) => survey.root === root && Array.isArray(survey.files));
  }

  /** Undefined if nothing had been surveyed by then, or the record of it is damaged. */
  asOf(moment: number): Snapshot | undefined {
    const earlier = this.#surveys.filter(({ at }) => at <= moment);
    const start = earlier.findLastIndex(({ isWhole }) => isWhole);
    if (start === -1) return undefined;
    const snapshot: Snapshot = { at: 0, inventory: new Map() };
    for (const { at, files } of earlier.slice(start)) {
      snapshot.at = at;
      for (const [name, content, stamp] of files) {
        if (content === undefined) snapshot.inventory.delete(this.#prefix + name);
        else snapshot.inventory.set(this.#prefix + name, [content, stamp]);
      }
    }
    return snapshot;
  }

  /** Looks at the files as they are now. */
  survey(): Snapshot & { files: ListedFile[] } {
    const previous = this.asOf(Infinity)?.inventory;
    const files = listFiles(new Scope(this.#root));
    const inventory = takeInventory(files, previous ?? new Map<string, Sighting>());
    const at = Date.now();
    this.#ledger.append({
      root: this.#root,
      at,
      isWhole: previous === undefined,
      files: differingPaths(previous, inventory).map((path) => [
        path.slice(this.#prefix.length),
        ...(inventory.get(path) ?? []),
      ]),
    });
    return { at, inventory, files };
  }
}

export function takeBaseline(sessionId: string, root: string): void {
  new History(sessionId, realPath(root) ?? root).survey();
}

export function differingPaths(before: Inventory | undefined, after: Inventory): string[] {
  const paths: string[] = [];
  after.forEach((sighting, path) => {
    if (!isSameSighting(before?.get(path), sighting)) paths.push(path);
  });
  before?.forEach((_, path) => {
    if (!after.has(path)) paths.push(path);
  });
  return paths;
}
