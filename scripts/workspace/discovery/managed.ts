// An administrator's files. They apply only in a system folder, so they are read when they are named.
import { basename, dirname, join } from 'node:path';
import type { Disk } from '../disk.ts';
import { isWithin } from '../paths.ts';
import { canEnter, loadJson } from './documents.ts';
import { loadSettings } from './project.ts';
import { emptySetup, type SettingsFile, type Setup } from './setup.ts';

const SETTINGS_FILE = 'managed-settings.json';
const PARTS_FOLDER = 'managed-settings.d';
const MCP_FILE = 'managed-mcp.json';

/** The managed files that `target` names, or that are directly in it. */
export function managedSetups(target: string, disk: Disk): Setup[] {
  const named = [target, dirname(target)].find((path) =>
    [SETTINGS_FILE, PARTS_FOLDER, MCP_FILE].includes(basename(path)),
  );
  const setup = emptySetup('loose', named === undefined ? target : dirname(named), disk);
  setup.settings = managedSettings(setup);
  setup.mcpFiles = loadJson(setup, join(setup.root, MCP_FILE));
  const files = [...setup.settings, ...setup.mcpFiles].map(({ file }) => file);
  return [...files, ...setup.unreadable].some(({ path }) => isWithin(target, path)) ? [setup] : [];
}

/** Weakest first. */
export function managedSettings(setup: Setup): SettingsFile[] {
  const folder = join(setup.root, PARTS_FOLDER);
  const parts = (canEnter(setup, folder) ? setup.disk.list(folder) : [])
    .filter(({ name }) => name.endsWith('.json') && !name.startsWith('.'))
    .map(({ path }) => path);
  return [join(setup.root, SETTINGS_FILE), ...parts].flatMap((path) =>
    loadSettings(setup, path, 'managed'),
  );
}
