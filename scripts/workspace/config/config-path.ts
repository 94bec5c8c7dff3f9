import { join } from 'node:path';

export const CONFIG_FILE = 'claire.yaml';

export function projectConfigPath(root: string): string {
  return join(root, '.claude', CONFIG_FILE);
}
