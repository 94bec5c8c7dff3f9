// What lies in no project or plugin is judged by its name and its folder's.
import { basename, dirname, sep } from 'node:path';
import type { Disk } from '../disk.ts';
import {
  COMPONENT_FOLDERS,
  COMPONENT_KINDS,
  componentsIn,
  loadComponent,
  SKILL_FILE,
} from './components.ts';
import { loadJson, loadMarkdown } from './documents.ts';
import { loadSettings, MEMORY_FILES } from './project.ts';
import { emptySetup, type Setup } from './setup.ts';

export function loadLoose(path: string, disk: Disk): Setup {
  return disk.kind(path) === 'folder' ? loadFolder(path, disk) : loadFile(path, disk);
}

function loadFolder(folder: string, disk: Disk): Setup {
  const setup = emptySetup('loose', folder, disk);
  const kind = COMPONENT_KINDS.find(
    (candidate) => COMPONENT_FOLDERS[candidate] === basename(folder),
  );
  if (kind) setup.components = componentsIn(setup, kind, folder);
  return setup;
}

function loadFile(path: string, disk: Disk): Setup {
  const setup = emptySetup('loose', dirname(path), disk);
  const name = basename(path);
  const folders = dirname(path).split(sep);
  const kind = COMPONENT_KINDS.find(
    (candidate) =>
      candidate !== 'skill' && folders.slice(-2).includes(COMPONENT_FOLDERS[candidate]),
  );

  if (name === SKILL_FILE) setup.components = loadComponent(setup, 'skill', path);
  else if (MEMORY_FILES.includes(name)) setup.memory = loadMarkdown(setup, path);
  else if (name === 'settings.json') setup.settings = loadSettings(setup, path, 'project');
  else if (name === 'settings.local.json') setup.settings = loadSettings(setup, path, 'local');
  else if (name === 'hooks.json') setup.hookFiles = loadJson(setup, path);
  else if (kind && name.endsWith('.md')) setup.components = loadComponent(setup, kind, path);
  return setup;
}
