// Finds skills, commands, agents and output styles where Claude Code looks, and names them as it does.
import { basename, dirname, extname, join } from 'node:path';
import { readFrontmatter } from '../../host/frontmatter.ts';
import { markdownExcess } from '../../syntax/limits.ts';
import { stringAt } from '../../syntax/tree.ts';
import { Disk } from '../disk.ts';
import { memoize } from '../memoize.ts';
import { isWithin, portablePath, upFrom } from '../paths.ts';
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
  const entries = setup.disk.filesUnder(folder);
  for (const { path, kind } of entries) {
    // A link without an extension was most likely meant to lead to a folder.
    const isLost = kind === 'outside' || kind === 'dangling-link';
    if (isLost && extname(path) === '') setup.unreadable.push({ path, fault: kind });
  }
  return entries
    .map(({ path }) => path)
    .filter((path) => (anyCase ? path.toLowerCase() : path).endsWith('.md'));
}

/** The kind of component that belongs at this path. */
export function componentKindAt(setup: Setup, path: string): ComponentKind | undefined {
  return COMPONENT_KINDS.find((kind) =>
    isWithin(join(setup.componentFolder, COMPONENT_FOLDERS[kind]), path),
  );
}

/** Whether a component that claire did not read, such as a link out of the repository, may have this name. */
export function mayBeUnread(setup: Setup, kinds: readonly ComponentKind[], name: string): boolean {
  const lastPart = name.slice(name.lastIndexOf(':') + 1);
  return unreadComponents(setup).some(
    ({ kind, names }) => kinds.includes(kind) && (names?.includes(lastPart) ?? true),
  );
}

/** A whole folder of components has no `names`, and may contain any. */
const unreadComponents = memoize((setup: Setup): { kind: ComponentKind; names?: string[] }[] =>
  setup.unreadable.flatMap(({ path, fault }) => {
    if (fault === 'dangling-link' && !leadsOutside(setup, path)) return [];
    if (path === setup.componentFolder) return COMPONENT_KINDS.map((kind) => ({ kind }));
    const kind = componentKindAt(setup, path);
    if (kind === undefined) return [];
    const isSkillFolder = kind === 'skill' && dirname(path) !== setup.componentFolder;
    const file = isSkillFolder && !isSkillFile(path) ? join(path, SKILL_FILE) : path;
    return file.endsWith('.md') ? { kind, names: namesOfUnread(file) } : { kind };
  }),
);

function leadsOutside({ disk }: Setup, link: string): boolean {
  return disk.kind(disk.linkTarget(link) ?? link) === 'outside';
}

/** This reads beyond the repository, so the names are only compared, and never shown. */
function namesOfUnread(path: string): string[] {
  const file = new Disk().text(path);
  const given = file && stringAt(readFrontmatter(file).fields, 'name')?.value;
  return [isSkillFile(path) ? basename(dirname(path)) : basename(path, '.md'), given ?? []].flat();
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
  if (kind === 'command' && isSkillFile(path)) return folders.join(':') || basename(dirname(path));
  if (kind === 'command') return [...folders, stem].join(':');

  const name = stringAt(markdown.frontmatter.fields, 'name')?.value ?? stem;
  return kind === 'agent' && setup.kind === 'plugin' ? [...folders, name].join(':') : name;
}
