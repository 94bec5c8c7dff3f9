// Finds skills, commands, agents and output styles where Claude Code looks, and names them as it does.
import { basename, dirname, join } from 'node:path';
import { markdownExcess } from '../../syntax/limits.ts';
import { stringAt } from '../../syntax/tree.ts';
import { portablePath, upFrom } from '../paths.ts';
import { canEnter, isWithinLimits, loadMarkdown } from './documents.ts';
import type { Component, ComponentKind, MarkdownFile, Setup } from './setup.ts';

export const SKILL_FILE = 'SKILL.md';

export const COMPONENT_FOLDERS: Record<ComponentKind, string> = {
  skill: 'skills',
  command: 'commands',
  agent: 'agents',
  'output-style': 'output-styles',
};

export const COMPONENT_KINDS = Object.keys(COMPONENT_FOLDERS) as ComponentKind[];

/** The components of one kind in a folder such as `.claude/agents`. */
export function componentsIn(setup: Setup, kind: ComponentKind, folder: string): Component[] {
  if (!canEnter(setup, folder)) return [];
  return pathsIn(setup, kind, folder).flatMap((path) => loadComponent(setup, kind, path, folder));
}

/** `base` is the folder that the name counts from. */
export function loadComponent(
  setup: Setup,
  kind: ComponentKind,
  path: string,
  base = dirname(path),
): Component[] {
  return loadMarkdown(setup, path)
    .filter(({ file }) => isWithinLimits(setup, path, markdownExcess(file.text)))
    .map((markdown) => ({
      ...markdown,
      kind,
      name: nameOf(setup, kind, markdown, base),
    }));
}

export function markdownUnder(setup: Setup, folder: string, anyCase = false): string[] {
  return setup.disk
    .filesUnder(folder)
    .map(({ path }) => path)
    .filter((path) => (anyCase ? path.toLowerCase() : path).endsWith('.md'));
}

function pathsIn(setup: Setup, kind: ComponentKind, folder: string): string[] {
  const isPlugin = setup.kind === 'plugin';
  if (kind === 'skill') {
    const subfolders = setup.disk
      .list(folder)
      .map(({ path }) => path)
      .filter((path) => canEnter(setup, path));
    // A plugin's folder of skills may itself be a skill.
    return [...(isPlugin ? [folder] : []), ...subfolders].map((path) => join(path, SKILL_FILE));
  }
  const paths = markdownUnder(setup, folder, isPlugin && kind === 'agent');
  if (kind !== 'command') return paths;
  // A folder that holds SKILL.md is one command. It hides its files, and in a plugin its subfolders.
  const skillFolders = new Set(paths.filter(isSkillFile).map(dirname));
  const isHidden = (path: string): boolean =>
    upFrom(dirname(path), isPlugin ? folder : dirname(path)).some((at) => skillFolders.has(at));
  return paths.filter((path) => isSkillFile(path) || !isHidden(path));
}

/** Among commands, unlike among skills, any letter case will do. */
function isSkillFile(path: string): boolean {
  return basename(path).toLowerCase() === SKILL_FILE.toLowerCase();
}

function nameOf(setup: Setup, kind: ComponentKind, markdown: MarkdownFile, base: string): string {
  const { path } = markdown.file;
  if (kind === 'skill') return basename(dirname(path));

  const stem = basename(path).slice(0, -'.md'.length);
  const folders = dirname(path) === base ? [] : portablePath(base, dirname(path)).split('/');
  if (kind === 'command') return (isSkillFile(path) ? folders : [...folders, stem]).join(':');

  const name = stringAt(markdown.frontmatter.fields, 'name')?.value ?? stem;
  return kind === 'agent' && setup.kind === 'plugin' ? [...folders, name].join(':') : name;
}
