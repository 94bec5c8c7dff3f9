import { existsSync, readFileSync, rmSync } from 'node:fs';
import { join, relative } from 'node:path';
import { Disk } from '../workspace/disk.ts';
import { writeAtomically } from '../workspace/writing/safe-write.ts';
import { PROJECT_ROOT } from './project-root.ts';

/** A path from the project's root, and the text that belongs there. */
export type Output = [path: string, text: string];

/**
 * Writes the files or, under `--check`, fails if any is stale. Whatever else lies in `ownedFolder`
 * is left over from an earlier run.
 */
export function emit(outputs: Output[], script: string, ownedFolder?: string): void {
  const wanted = new Map(outputs.map(([name, text]) => [join(PROJECT_ROOT, name), text]));
  const present = ownedFolder ? new Disk().filesUnder(join(PROJECT_ROOT, ownedFolder)) : [];
  for (const path of new Set([...wanted.keys(), ...present.map((entry) => entry.path)])) {
    const text = wanted.get(path);
    if (existsSync(path) && readFileSync(path, 'utf8') === text) continue;
    if (process.argv.includes('--check')) {
      console.error(
        `${relative(PROJECT_ROOT, path)} does not match the source. Run \`pnpm ${script}\`.`,
      );
      process.exitCode = 1;
    } else if (text === undefined) {
      rmSync(path);
    } else {
      writeAtomically(path, text);
    }
  }
}
