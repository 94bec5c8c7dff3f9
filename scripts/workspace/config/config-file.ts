import { join } from 'node:path';
import { parseYaml, type ParsedYaml } from '../../syntax/yaml.ts';
import type { Disk, SourceFile } from '../disk.ts';
import { memoize } from '../memoize.ts';
import { CONFIG_FILE } from './config-path.ts';

export type ConfigFile = ParsedYaml & { file: SourceFile };

export const parseConfig = memoize((file: SourceFile): ConfigFile => ({
  file,
  ...parseYaml(file.text),
}));

/** The `claire.yaml` in a `.claude` folder or in the user's config folder. */
export function readConfig(disk: Disk, folder: string): ConfigFile | undefined {
  const file = disk.text(join(folder, CONFIG_FILE));
  return file && parseConfig(file);
}
