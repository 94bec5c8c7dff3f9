import { join } from 'node:path';
import { parseConfig } from '../config/config-file.ts';
import { CONFIG_FILE } from '../config/config-path.ts';
import type { Disk } from '../disk.ts';
import { COMPONENT_FOLDERS, COMPONENT_KINDS, componentsIn, markdownUnder } from './components.ts';
import { canEnter, loadJson, loadMarkdown, loadText } from './documents.ts';
import { emptySetup, type SettingsFile, type Setup } from './setup.ts';

export const MEMORY_FILES: readonly string[] = ['CLAUDE.md', 'CLAUDE.local.md', 'AGENTS.md'];

/** `isAlsoPlugin`: the root's `.mcp.json` then belongs to the plugin. */
export function loadProject(root: string, disk: Disk, isAlsoPlugin = false): Setup {
  const setup = { ...emptySetup('project', root, disk), componentFolder: join(root, '.claude') };
  const inside = (name: string): string => join(setup.componentFolder, name);

  setup.memory = MEMORY_FILES.flatMap((name) => loadMarkdown(setup, join(root, name)));
  if (!isAlsoPlugin) setup.mcpFiles = loadJson(setup, join(root, '.mcp.json'));
  if (!canEnter(setup, setup.componentFolder)) return setup;

  for (const name of ['CLAUDE.md', 'AGENTS.md']) {
    setup.memory.push(...loadMarkdown(setup, inside(name)));
  }
  setup.settings = [
    ...loadSettings(setup, inside('settings.json'), 'project'),
    ...loadSettings(setup, inside('settings.local.json'), 'local'),
  ];
  loadComponentFolder(setup);
  return setup;
}

export function loadUser(configFolder: string, disk: Disk): Setup {
  const setup = emptySetup('user', configFolder, disk);
  setup.memory = loadMarkdown(setup, join(configFolder, 'CLAUDE.md'));
  setup.settings = loadSettings(setup, join(configFolder, 'settings.json'), 'user');
  loadComponentFolder(setup);
  return setup;
}

export function loadSettings(
  setup: Setup,
  path: string,
  scope: SettingsFile['scope'],
): SettingsFile[] {
  return loadJson(setup, path).map((json) => ({ ...json, scope }));
}

function loadComponentFolder(setup: Setup): void {
  setup.components = COMPONENT_KINDS.flatMap((kind) =>
    componentsIn(setup, kind, join(setup.componentFolder, COMPONENT_FOLDERS[kind])),
  );
  [setup.config] = loadText(setup, join(setup.componentFolder, CONFIG_FILE)).map(parseConfig);
  const rules = join(setup.componentFolder, 'rules');
  if (canEnter(setup, rules)) {
    setup.rules = markdownUnder(setup, rules).flatMap((path) => loadMarkdown(setup, path));
  }
}
