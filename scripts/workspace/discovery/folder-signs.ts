// What a folder is, judged by its name and by what lies directly in it.
import { basename, join } from 'node:path';
import { readFrontmatter } from '../../host/frontmatter.ts';
import type { Disk, DiskEntry } from '../disk.ts';
import { SKILL_FILE } from './components.ts';
import { MANIFEST_FOLDER } from './plugin.ts';

const DEPENDENCIES =
  /^(node_modules|bower_components|_?vendor(ed)?|(third|3rd)[-_]?party|site-packages|venv|__pycache__)$/i;

const HOME_FILE = /^\.(bash_profile|zshrc|zshenv|zprofile|tmux\.conf)$/;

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

/** A submodule or a linked worktree, whose `.git` is a file, within another repository. */
export function isSubmodule(disk: Disk, folder: string): boolean {
  const isInRepository = disk.boundary !== undefined && disk.entry(disk.boundary, '.git');
  return Boolean(isInRepository) && disk.entry(folder, '.git')?.kind === 'file';
}

/** A folder of dotfiles, whose `.claude` is meant to become a user's. */
export function mirrorsHome(disk: Disk, folder: string): boolean {
  const entries = disk.list(folder);
  // stow keeps each program's files in a folder of its name.
  const isStowPackage =
    /^claude(-?code)?$/i.test(basename(folder)) &&
    entries.every(({ name }) => name !== '.git' && /^(\.|README)/.test(name));
  return isStowPackage || entries.some(({ name, kind }) => kind === 'file' && HOME_FILE.test(name));
}

export function isMarketplace(disk: Disk, folder: string): boolean {
  return manifestFolder(disk, folder).some(({ name }) => name === 'marketplace.json');
}

export function isDeclaredPlugin(disk: Disk, folder: string): boolean {
  return manifestFolder(disk, folder).some(({ name }) =>
    /^((plugin|manifest)\.json|hooks(\.json)?|commands|agents|skills)$/i.test(name),
  );
}

/** The manifest is optional, so a plugin may show only by its layout. */
export function looksLikePlugin(disk: Disk, folder: string): boolean {
  const has = (name: string): boolean => disk.entry(folder, name) !== undefined;
  if (has('.claude') || has(MANIFEST_FOLDER) || servesOtherTools(disk, folder)) return false;
  if (disk.entry(join(folder, 'hooks'), 'hooks.json')) return true;
  if (holdsPrompts(disk, join(folder, 'commands'))) return true;
  // Alone in a repository, `agents/` is more often another tool's.
  const isRepository = has('.git') || has('package.json') || has('pyproject.toml');
  const hasSkills = disk.list(join(folder, 'skills')).some(({ path }) => isSkill(disk, path));
  const servers = has('.mcp.json') ? disk.text(join(folder, '.mcp.json'))?.text : undefined;
  if (hasSkills && (has('plugin.json') || servers?.includes('CLAUDE_PLUGIN_ROOT'))) return true;
  return holdsPrompts(disk, join(folder, 'agents')) && (hasSkills || !isRepository);
}

export function servesOtherTools(disk: Disk, folder: string): boolean {
  return FOREIGN_MANIFESTS.some((name) => disk.entry(folder, name));
}

/** In any letter case, so that a near miss is found too. */
export function isSkill(disk: Disk, folder: string): boolean {
  return disk.list(folder).some(({ name, path }) => {
    if (name.toLowerCase() !== SKILL_FILE.toLowerCase()) return false;
    // `docs/skill.md` is more likely a page about skills.
    return name === SKILL_FILE || isPrompt(disk, path);
  });
}

function manifestFolder(disk: Disk, folder: string): DiskEntry[] {
  const entry = disk.entry(folder, MANIFEST_FOLDER);
  return entry ? disk.list(entry.path) : [];
}

function holdsPrompts(disk: Disk, folder: string): boolean {
  return disk
    .list(folder)
    .some(({ name, path }) => /^[^.]+\.md$/.test(name) && isPrompt(disk, path));
}

/** Whether the file's frontmatter introduces a skill, a command or an agent. */
export function isPrompt(disk: Disk, path: string): boolean {
  const file = disk.text(path);
  if (!file) return false;
  const { block } = readFrontmatter(file);
  // Read as text, because the frontmatter may be the very thing that is broken.
  const fields = block ? file.text.slice(block.start, block.end) : '';
  // Pages of a documentation site have a description too, beside their title.
  return /^description:/m.test(fields) && !/^title:/m.test(fields);
}
