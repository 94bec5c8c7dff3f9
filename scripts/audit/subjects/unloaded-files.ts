// Files in the component folders that Claude Code passes over, and the signs that one was meant to load.
import { basename, join } from 'node:path';
import { SCRIPT_EXTENSION } from '../../syntax/script-call.ts';
import { realPath, type DiskEntry, type SourceFile } from '../../workspace/disk.ts';
import { COMPONENT_FOLDERS } from '../../workspace/discovery/components.ts';
import { isPrompt } from '../../workspace/discovery/folder-signs.ts';
import { filesOf, type ComponentKind, type Setup } from '../../workspace/discovery/setup.ts';
import { memoize } from '../../workspace/memoize.ts';

const SET_ASIDE =
  /(^|\/)([._][^/]*|archived?|backups?|deprecated|disabled|drafts?|inactive|old|templates?|examples?|evals?|tests?|[^/]+[-._](disabled|off|bak|old|workspace))(\/|$)/i;
const ABOUT_THE_FOLDER =
  /^(readme|index|license|licence|changelog|contributing|claude|agents|template)\b/i;

/** Where Claude Code looks for this kind, or undefined in a set-up that has no such place. */
export function folderFor(setup: Setup, kind: ComponentKind): string | undefined {
  if (setup.kind === 'loose' || setup.kind === 'marketplace') return undefined;
  return setup.disk.entry(setup.componentFolder, COMPONENT_FOLDERS[kind])?.path;
}

/** What lies directly in `skills/` and yields no skill. */
export const unloadedInSkills = memoize((setup: Setup): DiskEntry[] => {
  const folder = folderFor(setup, 'skill');
  if (folder === undefined) return [];
  return setup.disk
    .list(folder)
    .filter(({ name, path }) => !isSetAside(name) && !setup.disk.entry(path, 'SKILL.md'))
    .filter(({ path }) => !isLoaded(setup, path));
});

/** Whether a name or a path within a component folder says that it is not meant to load. */
export function isSetAside(path: string): boolean {
  return SET_ASIDE.test(path) || ABOUT_THE_FOLDER.test(basename(path).replace('-', '_'));
}

/** Whether a file is named like documentation: `USAGE.md`, `_shared.md` or `index.md`. */
export function isNamedAsNote(path: string): boolean {
  return /^(?:[A-Z][A-Z\d_-]*\.md$|[_.]|index\.md$)/.test(basename(path));
}

/** Whether the set-up loads this file, under this path or through a link. */
export function isLoaded(setup: Setup, path: string): boolean {
  return loadedFiles(setup).has(realPath(path));
}

/** Whether a component of this name loads, so that another file of the name is only a copy. */
export function hasNamesake({ components }: Setup, name: string): boolean {
  return components.some((component) => component.name === name);
}

/** Whether a project's file is also shipped by a plugin, whose manifest points into `.claude/`. */
export function isAlsoShipped(setup: Setup, setups: readonly Setup[], path: string): boolean {
  return setup.kind === 'project' && setups.some((other) => other.plugin && isLoaded(other, path));
}

/** Whether a loaded file other than `except` names this path, which makes it supporting material. */
export function isMentioned(setup: Setup, path: string, except?: SourceFile): boolean {
  return filesOf(setup).some((file) => file !== except && file.text.includes(path));
}

/** Whether a hook reads the skills folder, and so hands Claude its files by rules of its own. */
export const hasOwnSkillLoader = memoize(({ disk, componentFolder }: Setup): boolean =>
  disk
    .list(join(componentFolder, 'hooks'))
    .filter(({ name }) => SCRIPT_EXTENSION.test(name))
    .some(({ path }) => /\.claude["'/, ]{1,4}skills/.test(disk.text(path)?.text ?? '')),
);

/** Whether the file's frontmatter introduces a component. */
export function hasComponentFields(setup: Setup, path: string): boolean {
  return (
    /\.(md|markdown|mdx|mdc|txt|ya?ml|toml|prompt)$|[/\\][^./\\]+$/i.test(path) &&
    isPrompt(setup.disk, path)
  );
}

const loadedFiles = memoize(
  (setup: Setup) => new Set(filesOf(setup).map(({ path }) => realPath(path))),
);
