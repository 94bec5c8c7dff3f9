// Runs on every tool call, so the YAML parser is loaded only for a file that it has not yet seen.
import { lstatSync, readFileSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { version } from '../../../package.json';
import { repositoryRoot } from '../git/repository.ts';
import { upFrom } from '../paths.ts';
import { Store } from '../state/store.ts';
import { userConfigFolder } from './config-folder.ts';
import { CONFIG_FILE, projectConfigPath } from './config-path.ts';
import type { Layer } from './layer.ts';
import { settingsFrom, type Settings } from './settings.ts';

const MAX_CACHED_BYTES = 256 * 1024;

const parsedLayers = new Store<{ release: string; bytes: string; layer: Layer }>('parsed', 30);

/** The user's own claire.yaml, with the nearest one at or above `project` laid over it. */
export async function loadSettings(project: string): Promise<Settings> {
  const userPath = join(userConfigFolder(), CONFIG_FILE);
  const root = upFrom(project, repositoryRoot(project) ?? project).find(
    (folder) => projectConfigPath(folder) !== userPath && isPresent(projectConfigPath(folder)),
  );
  const files = {
    user: isPresent(userPath) ? userPath : undefined,
    project: root && projectConfigPath(root),
  };
  const [user, own] = await Promise.all([files.user, files.project].map(loadLayer));
  return settingsFrom({ root: root ?? project, files, user, project: own });
}

async function loadLayer(path: string | undefined): Promise<Layer | undefined> {
  if (path === undefined) return undefined;
  const bytes = bytesOf(path);
  const known = parsedLayers.read(path);
  if (known?.release === version && known.bytes === bytes) return known.layer;

  const { parseLayer } = await import('./parse-layer.ts');
  const layer = parseLayer(path);
  try {
    if (bytes !== undefined && bytes === bytesOf(path))
      parsedLayers.write(path, { release: version, bytes, layer });
  } catch {
    // It is only a cache, and the guard must work with a read-only state folder too.
  }
  return layer;
}

/** A link to nothing and a locked folder count, so that a guard does not vanish unannounced. */
function isPresent(path: string): boolean {
  try {
    return lstatSync(path, { throwIfNoEntry: false }) !== undefined;
  } catch (error) {
    return (error as NodeJS.ErrnoException).code === 'EACCES';
  }
}

function bytesOf(path: string): string | undefined {
  try {
    const stats = statSync(path);
    const isCached = stats.isFile() && stats.size <= MAX_CACHED_BYTES;
    return isCached ? readFileSync(path, 'latin1') : undefined;
  } catch {
    return undefined;
  }
}
