import { lstatSync, readdirSync, readFileSync, readlinkSync } from 'node:fs';
import { join } from 'node:path';

/** The name, mode and bytes of every file under a folder, for comparing two states. */
export function snapshot(folder: string) {
  return readdirSync(folder, { recursive: true, encoding: 'utf8' })
    .sort()
    .flatMap((name) => {
      const path = join(folder, name);
      const stats = lstatSync(path);
      if (stats.isDirectory()) return [];
      if (stats.isSymbolicLink()) return [{ name, mode: stats.mode, content: readlinkSync(path) }];
      const content = stats.isFile() ? readFileSync(path, 'latin1') : '';
      return [{ name, mode: stats.mode, content }];
    });
}
