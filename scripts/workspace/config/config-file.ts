import { join } from 'node:path';
import { parseYaml, type ParsedYaml } from '../../syntax/yaml.ts';
import type { Disk, SourceFile } from '../disk.ts';
import { CONFIG_FILE } from './config-path.ts';

export type ConfigFile = ParsedYaml & { file: SourceFile };

const parsed = new WeakMap<SourceFile, ConfigFile>();

export function parseConfig(file: SourceFile): ConfigFile {
  const config = parsed.get(file) ?? { file, ...parseYaml(file.text) };
  parsed.set(file, config);
  return config;
}

/** The `claire.yaml` in a `.claude` folder or in the user's config folder. */
export function readConfig(disk: Disk, folder: string): ConfigFile | undefined {
  const file = disk.text(join(folder, CONFIG_FILE));
  return file && parseConfig(file);
}
