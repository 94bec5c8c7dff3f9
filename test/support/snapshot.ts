import { lstatSync, readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';

/** The name, mode and bytes of every file under a folder, for comparing two states. */
export function snapshot(folder: string) {
  return readdirSync(folder, { recursive: true, encoding: 'utf8' })
    .sort()
    .flatMap((name) => {
      const stats = lstatSync(join(folder, name));
      if (stats.isDirectory()) return [];
      const content = stats.isFile() ? readFileSync(join(folder, name), 'latin1') : '';
      return [{ name, mode: stats.mode, content }];
    });
}
