// What a folder is, judged by its name and by what lies directly in it.
import { join } from 'node:path';
import { readFrontmatter } from '../../host/frontmatter.ts';
import { entryOf } from '../../syntax/tree.ts';
import type { Disk, DiskEntry } from '../disk.ts';
import { SKILL_FILE } from './components.ts';
import { MANIFEST_FOLDER } from './plugin.ts';

const DEPENDENCIES = /^(node_modules|vendor|third[-_]party|site-packages|venv|__pycache__)$/;
const TESTS = /^_*(tests?|specs?|e2e|evals?|(e2e|integration|unit)[-_]tests?)_*$/i;
const SAMPLES =
  /^_*((\w+[-_])?(fixtures?|templates?)|test[-_]?data|snapshots?|mocks?|examples?|samples?|scaffolds?|boilerplates?|archived?)_*$/i;

/** Manifests of other tools whose plugins also have `agents/`, `commands/` or `hooks/`. */
const FOREIGN_MANIFESTS = [
  'gemini-extension.json',
  '.cursor-plugin',
  '.codex-plugin',
  'opencode.json',
];

/** Hidden folders belong to other tools, and dependencies to other people. */
export function isForeign(name: string): boolean {
  return name.startsWith('.') || DEPENDENCIES.test(name);
}

/** Set-ups in here are test input, but the folder's own CLAUDE.md is real. */
export function holdsTests(name: string): boolean {
  return TESTS.test(name);
}

export function holdsSamples(name: string): boolean {
  return SAMPLES.test(name);
}

export function isMarketplace(disk: Disk, folder: string): boolean {
  return manifestFolder(disk, folder).some(({ name }) => name === 'marketplace.json');
}

export function isDeclaredPlugin(disk: Disk, folder: string): boolean {
  return manifestFolder(disk, folder).some(({ name }) =>
    /^(plugin\.json|hooks(\.json)?|commands|agents|skills)$/i.test(name),
  );
}

/** The manifest is optional, so a plugin may show only by its layout. */
export function looksLikePlugin(disk: Disk, folder: string): boolean {
  const has = (name: string): boolean => disk.entry(folder, name) !== undefined;
  if (['.claude', MANIFEST_FOLDER, ...FOREIGN_MANIFESTS].some(has)) return false;
  if (disk.entry(join(folder, 'hooks'), 'hooks.json')) return true;
  if (holdsPrompts(disk, join(folder, 'commands'))) return true;
  // Alone in a repository, `agents/` is more often another tool's.
  const isRepository = has('.git') || has('package.json') || has('pyproject.toml');
  const hasSkills = disk.list(join(folder, 'skills')).some(({ path }) => isSkill(disk, path));
  if (hasSkills && has('plugin.json')) return true;
  return holdsPrompts(disk, join(folder, 'agents')) && (hasSkills || !isRepository);
}

/** In any letter case, so that a near miss is found too. */
export function isSkill(disk: Disk, folder: string): boolean {
  return disk.list(folder).some(({ name }) => name.toLowerCase() === SKILL_FILE.toLowerCase());
}

function manifestFolder(disk: Disk, folder: string): DiskEntry[] {
  const entry = disk.entry(folder, MANIFEST_FOLDER);
  return entry ? disk.list(entry.path) : [];
}

function holdsPrompts(disk: Disk, folder: string): boolean {
  return disk.list(folder).some(({ name, path }) => {
    const file = /^[^.]+\.md$/.test(name) ? disk.text(path) : undefined;
    if (!file) return false;
    const { state, fields } = readFrontmatter(file);
    // Pages of a documentation site have a description too, beside their title.
    const isPage = entryOf(fields, 'title') !== undefined;
    return state === 'dropped' || (entryOf(fields, 'description') !== undefined && !isPage);
  });
}
