// Walks a folder for set-ups. `.gitignore` limits the search, but not what a set-up then loads:
// Claude Code reads an ignored `.claude/` like any other.
import { dirname, join } from 'node:path';
import { realPath, type Disk } from '../disk.ts';
import { enterFolder, ignoreRulesIn, isIgnoredBy, type IgnoreRules } from '../git/gitignore.ts';
import { isWithin } from '../paths.ts';
import { loadComponent, SKILL_FILE } from './components.ts';
import { loadMarkdown } from './documents.ts';
import { purposeOf } from './folder-purpose.ts';
import * as signs from './folder-signs.ts';
import { loadMarketplace, localListings } from './marketplace.ts';
import { loadPlugin, MANIFEST_FOLDER } from './plugin.ts';
import { loadProject, MEMORY_FILES } from './project.ts';
import { emptySetup, type Listing, type Setup } from './setup.ts';

interface Search {
  disk: Disk;
  /** Only the folders that lead to this path or lie under it are searched. */
  focus: string;
  setups: Setup[];
  /** Plugin roots, each with the marketplace entries that name it. */
  plugins: Map<string, Listing[]>;
  looseSkills: string[];
}

/** The set-ups rooted at `top`, and those below it that concern `focus`. */
export function searchSetups(top: string, disk: Disk, focus: string): Setup[] {
  const search: Search = { disk, focus, setups: [], plugins: new Map(), looseSkills: [] };
  notePlugins(search, top);
  if (signs.looksLikePlugin(disk, top)) search.plugins.set(top, []);
  const project = loadProject(top, disk, search.plugins.has(top));
  search.setups.push(project);

  if (!search.plugins.has(top) && signs.isSkill(disk, top)) search.looseSkills.push(top);
  else searchBelow(search, top, project, ignoreRulesIn(disk, top));

  const plugins = [...search.plugins].map(([root, listings]) => loadPlugin(root, disk, listings));
  return [...search.setups, ...plugins, ...looseSetups(search, plugins)];
}

function searchBelow(search: Search, folder: string, project: Setup, rules: IgnoreRules): void {
  const subfolders = search.disk
    .list(folder)
    .filter(({ kind, name }) => kind === 'folder' && !signs.isForeign(name));
  for (const { path, isLink } of subfolders) {
    const isSearched =
      isWithin(path, search.focus) ||
      (isWithin(search.focus, path) &&
        !isLink &&
        !isIgnoredBy(rules, path, true) &&
        !signs.isSubmodule(search.disk, path));
    if (isSearched) visit(search, path, project, rules);
  }
}

function visit(search: Search, path: string, outer: Setup, rules: IgnoreRules): void {
  const { disk } = search;
  const isSkill = signs.isSkill(disk, path);
  const purpose = purposeOf(path, isSkill);
  if (purpose === 'tests') addMemory(outer, path);
  if (purpose !== 'live') return;

  notePlugins(search, path);
  const isPlugin = search.plugins.has(path);
  const isProject = disk.entry(path, '.claude') !== undefined;
  const project = isProject ? loadProject(path, disk, isPlugin) : outer;
  if (isProject) search.setups.push(project);
  if (isPlugin) return;
  if (isSkill) {
    search.looseSkills.push(path);
    return;
  }
  if (!isProject) addMemory(project, path);
  searchBelow(search, path, project, enterFolder(disk, rules, path));
}

function notePlugins({ disk, setups, plugins }: Search, folder: string): void {
  if (signs.isDeclaredPlugin(disk, folder)) plugins.set(folder, plugins.get(folder) ?? []);
  if (!signs.isMarketplace(disk, folder)) return;
  const marketplace = loadMarketplace(folder, disk);
  setups.push(marketplace);
  for (const [root, listing] of localListings(marketplace)) {
    plugins.set(root, [...(plugins.get(root) ?? []), listing]);
  }
  // The components in the manifest's folder are then that plugin's, and no sign of another.
  const isInside = plugins.has(join(folder, MANIFEST_FOLDER)) && plugins.get(folder)?.length === 0;
  if (isInside) plugins.delete(folder);
}

function addMemory(project: Setup, folder: string): void {
  project.subfolders.push(folder);
  for (const { name, path } of project.disk.list(folder)) {
    if (MEMORY_FILES.includes(name)) project.memory.push(...loadMarkdown(project, path));
  }
}

/** One set-up for each skill that no project or plugin has claimed, by a link or otherwise. */
function looseSetups({ disk, setups, looseSkills }: Search, plugins: Setup[]): Setup[] {
  if (looseSkills.length === 0) return [];
  const claimed = new Set(
    [...setups, ...plugins].flatMap(({ components }) =>
      components.map(({ file }) => realPath(dirname(file.path))),
    ),
  );
  const pluginSkills = plugins.map(({ root }) => join(root, 'skills', '/'));
  return looseSkills
    .filter((folder) => !claimed.has(realPath(folder)))
    .filter((folder) => !pluginSkills.some((skills) => folder.startsWith(skills)))
    .map((folder) => {
      const setup = emptySetup('loose', folder, disk);
      setup.components = loadComponent(setup, 'skill', join(folder, SKILL_FILE));
      return setup;
    });
}
