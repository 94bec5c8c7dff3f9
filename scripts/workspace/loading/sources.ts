// The set-ups that a session draws on.
import { dirname, join } from 'node:path';
import { autoMemoryIndex } from '../../host/auto-memory.ts';
import type { DataNode } from '../../syntax/tree.ts';
import { loadPlugin } from '../discovery/plugin.ts';
import { loadProject, loadUser } from '../discovery/project.ts';
import { searchSetups } from '../discovery/search.ts';
import { emptySetup, type JsonFile, type Setup } from '../discovery/setup.ts';
import { Disk, type SourceFile } from '../disk.ts';
import { repositoryRoot } from '../git/repository.ts';
import { isWithin, upFrom } from '../paths.ts';
import { folderServedBy } from './agents-file.ts';
import { enabledPlugins } from './installed-plugins.ts';
import { identityOf } from './loadable.ts';
import { loadManaged, settingsLayers, withRepositorySettings } from './settings-layers.ts';

export interface Sources {
  managed?: Setup;
  user?: Setup;
  /** The folders above the repository, outermost first. */
  above: Setup[];
  /** From the top of the repository to the working folder. */
  projects: Setup[];
  /** The folders below the working folder that have instructions or skills of their own. */
  nested: Setup[];
  plugins: Setup[];
  /** Weakest first. */
  settings: DataNode[];
  autoMemory?: SourceFile;
}

export interface Start {
  /** Folders above its boundary are left out. */
  disk: Disk;
  /** The working folder. Without one, only the plugins count. */
  folder: string | undefined;
  /** The roots of plugins, as given to `--plugin-dir`. */
  plugins: readonly string[];
}

export interface Machine {
  home: string;
  userFolder: string;
  managedFolder: string;
}

/** As on a machine that has no configuration of its own. */
export function repositorySources({ disk, folder, plugins }: Start): Sources {
  const folders = folder === undefined ? [] : upFrom(folder, disk.boundary).reverse();
  const projects = folders.map((root) => loadProject(root, disk));
  return {
    above: [],
    projects,
    nested: [],
    plugins: plugins.map((root) => loadPlugin(root, disk)),
    settings: soundRoots(projects.at(-1)?.settings ?? []),
  };
}

/** `reading`: a file whose folders count even where a search would not go. */
export function machineSources(folder: string, machine: Machine, reading?: string): Sources {
  const repository = repositoryRoot(folder);
  const top = repository ?? folder;
  const disk = new Disk(top);
  const user = loadUser(machine.userFolder, new Disk());
  const managed = loadManagedSetup(machine.managedFolder);
  const folders = upFrom(folder, top).reverse();
  const projects = folders.map((root) => apartFrom(user, loadProject(root, disk)));
  const project = withRepositorySettings(projects.at(-1) ?? emptySetup('project', folder, disk));
  const layers = settingsLayers({ user, project, managed }).filter(isSound);
  const above = upFrom(top)
    .slice(1)
    .reverse()
    .map((root) => {
      const setup = apartFrom(user, loadProject(root, new Disk(repositoryRoot(root))));
      // Skills and agents are looked for as far up as the repository's top, or else the home folder.
      const isSearched = repository === undefined && !isWithin(root, machine.home);
      return isSearched ? setup : { ...setup, components: [] };
    });
  return {
    managed,
    user,
    above,
    projects,
    nested: subfolders(folder, disk, reading).map((root) =>
      apartFrom(user, loadProject(root, disk)),
    ),
    plugins: enabledPlugins(user.root, folder, layers).map(({ setup }) => setup),
    settings: soundRoots(layers),
    autoMemory: user.disk.text(autoMemoryIndex(user.root, top)),
  };
}

function loadManagedSetup(folder: string): Setup {
  const setup = loadProject(folder, new Disk());
  const memory = setup.memory.filter(({ file }) => file.path === join(folder, 'CLAUDE.md'));
  return { ...setup, kind: 'user', memory, settings: loadManaged(folder).settings };
}

/** The `.claude` of the home folder is the user's set-up, and no project's. */
function apartFrom(user: Setup, setup: Setup): Setup {
  if (identityOf(setup.componentFolder) !== identityOf(user.root)) return setup;
  const memory = setup.memory.filter(({ file }) => dirname(file.path) === setup.root);
  return { ...setup, memory, rules: [], components: [] };
}

/** Those on the way to `reading` come first, and so claim the imports that they share with others. */
function subfolders(folder: string, disk: Disk, reading: string | undefined): string[] {
  const onTheWay = reading === undefined ? [] : upFrom(dirname(reading), folder).reverse();
  const found = searchSetups(folder, disk, folder)
    .filter(({ kind }) => kind === 'project')
    .flatMap(({ root, memory }) => [root, ...memory.map(({ file }) => folderServedBy(file))]);
  const all = new Set([...onTheWay, ...found.sort()]);
  return [...all].filter((path) => path !== folder && isWithin(folder, path));
}

function isSound({ faults }: JsonFile): boolean {
  return faults.length === 0;
}

function soundRoots(files: readonly JsonFile[]): DataNode[] {
  return files.filter(isSound).flatMap(({ root }) => root ?? []);
}
