// Finds skills, commands, agents and output styles where Claude Code looks, and names them as it does.
import { basename, dirname, join } from 'node:path';
import { stringAt } from '../../syntax/tree.ts';
import { portablePath, upFrom } from '../paths.ts';
import { canEnter, loadMarkdown } from './documents.ts';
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
  return loadMarkdown(setup, path).map((markdown) => ({
    ...markdown,
    kind,
    name: nameOf(setup, kind, markdown, base),
  }));
}

export function markdownUnder(setup: Setup, folder: string): string[] {
  return setup.disk
    .filesUnder(folder)
    .map(({ path }) => path)
    .filter((path) => path.endsWith('.md'));
}

function pathsIn(setup: Setup, kind: ComponentKind, folder: string): string[] {
  if (kind === 'skill') {
    return setup.disk
      .list(folder)
      .filter(({ path }) => canEnter(setup, path))
      .map(({ path }) => join(path, SKILL_FILE));
  }
  const paths = markdownUnder(setup, folder);
  if (kind !== 'command') return paths;
  // A folder that holds SKILL.md is one command, and its other files are not commands.
  const skillFolders = new Set(paths.filter(isSkillFile).map(dirname));
  return paths.filter(
    (path) =>
      isSkillFile(path) || !upFrom(dirname(path), folder).some((at) => skillFolders.has(at)),
  );
}

function isSkillFile(path: string): boolean {
  return basename(path) === SKILL_FILE;
}

function nameOf(setup: Setup, kind: ComponentKind, markdown: MarkdownFile, base: string): string {
  const { path } = markdown.file;
  if (kind === 'skill') return basename(dirname(path));

  const stem = basename(path, '.md');
  const folders = dirname(path) === base ? [] : portablePath(base, dirname(path)).split('/');
  if (kind === 'command') return (isSkillFile(path) ? folders : [...folders, stem]).join(':');

  const name = stringAt(markdown.frontmatter.fields, 'name')?.value ?? stem;
  return kind === 'agent' && setup.kind === 'plugin' ? [...folders, name].join(':') : name;
}
