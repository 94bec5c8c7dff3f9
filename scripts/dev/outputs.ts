import { existsSync, mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { PROJECT_ROOT } from './project-root.ts';

/** A path from the project's root, and the text that belongs there. */
export type Output = [path: string, text: string];

/** Writes the files or, under `--check`, fails if any of them is stale. */
export function emit(outputs: Output[], script: string): void {
  for (const [name, text] of outputs) {
    const path = join(PROJECT_ROOT, name);
    if (existsSync(path) && readFileSync(path, 'utf8') === text) continue;
    if (process.argv.includes('--check')) {
      console.error(`${name} does not match the source. Run \`pnpm ${script}\`.`);
      process.exitCode = 1;
    } else {
      mkdirSync(dirname(path), { recursive: true });
      writeFileSync(path, text);
    }
  }
}
