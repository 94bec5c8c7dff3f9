// Where a script is, when it is not where the command looks for it.
import { basename, dirname, join, relative } from 'node:path';
import { shellCall } from '../../../syntax/script-call.ts';
import type { ShellWord } from '../../../syntax/shell-words.ts';
import type { Setup } from '../../../workspace/discovery/setup.ts';
import type { Disk } from '../../../workspace/disk.ts';
import { isWithin, portablePath } from '../../../workspace/paths.ts';
import { isMissing } from '../../../workspace/script-files/script-file.ts';
import type { LaunchedScript } from '../../subjects/launches.ts';
import { skillFolderOf } from '../../subjects/surroundings.ts';

export const FILE_TEST = /(\[|\btest)\s+(!\s+)?-[defrsxL]\s|\b(command -v|which|type|ls)\s/;
const WRITES_FILES = /^(cp|ln|mv|install|tee|curl|wget)$/;

/** Whether the command looks for the script, or for a folder, before it runs it. */
export function isTestedFirst({ launch, word }: LaunchedScript): boolean {
  // "$hook" and "${hook}" are the same name.
  const unbraced = (text: string): string => text.replace(/\$\{(\w+)\}/g, '$$$1');
  const name = unbraced(basename(word.value));
  return launch.shells.some(
    ({ text }) =>
      FILE_TEST.test(text) && (unbraced(text).split(name).length > 2 || /\s-d\s/.test(text)),
  );
}

/** Whether the command goes on if the script fails, as with `|| true`, also around `bash -c`. */
export function hasFallback({ launch, command }: LaunchedScript): boolean {
  const outer = launch.shells[0]?.script.commands ?? [];
  return outer.includes(command)
    ? command.tested
    : command.tested || outer.some(({ tested, words }) => tested && shellCall(words));
}

/** Whether the command tries several places for the script, and one of them may have it. */
function hasAlternative({ launch, word, command }: LaunchedScript, disk: Disk): boolean {
  return launch.scripts.some(
    (other) =>
      (command.tested || other.command.tested) &&
      basename(other.word.value) === basename(word.value) &&
      !(other.path && isMissing(disk, other.path)),
  );
}

/** Whether an earlier part of the command writes the script. */
function isWrittenFirst({ launch, word }: LaunchedScript): boolean {
  return launch.shells
    .flatMap(({ script }) => script.commands)
    .flatMap(({ words, redirects }) => [
      ...(WRITES_FILES.test(words[0]?.value ?? '') ? words : []),
      ...redirects.flatMap(({ operator, target }) => (operator === '>' && target) || []),
    ])
    .some(({ value }) => value === word.value);
}

/** The script's path, if nothing lies there and the command counts on it. */
export function missingPath(script: LaunchedScript, { disk, root }: Setup): string | undefined {
  const { path, relativePath = '', language, word } = script;
  // What is left of a variable or of quotes is a fault of its own, and so is a backslash.
  if (path === undefined || /[$%~"']/.test(relativePath) || word.value.includes('\\'))
    return undefined;
  if (isTestedFirst(script) || isWrittenFirst(script) || hasAlternative(script, disk))
    return undefined;
  const endings = language === 'javascript' ? ['', '.js', '.ts'] : [''];
  if (!endings.every((ending) => isMissing(disk, path + ending))) return undefined;
  // The skills of a subfolder also serve a session that started at the top of the repository.
  const fromTop = join(disk.boundary ?? root, relative(root, path));
  return script.launch.kind === 'inline' && disk.kind(fromTop) === 'file' ? undefined : path;
}

/** How to name the file that `way` leads to from the skill's, the plugin's or the user's folder. */
export function bundledPath(script: LaunchedScript, way: string, setup: Setup): string | undefined {
  const { file, kind } = script.launch;
  const starts = [dirname(file.path), setup.componentFolder, setup.root];
  if (setup.kind === 'user') starts.push(dirname(setup.root));
  const path = starts.map((start) => join(start, way)).find((at) => setup.disk.kind(at) === 'file');
  if (path === undefined) return undefined;

  const skill = skillFolderOf(file);
  const from = (name: string, folder: string): string =>
    `\${${name}}/${portablePath(folder, path)}`;
  if (skill && kind === 'inline' && isWithin(skill, path)) return from('CLAUDE_SKILL_DIR', skill);
  if (setup.kind === 'plugin') return from('CLAUDE_PLUGIN_ROOT', setup.root);
  if (setup.kind === 'project') return from('CLAUDE_PROJECT_DIR', setup.root);
  return setup.kind === 'user' ? from('HOME', dirname(setup.root)) : undefined;
}

/** Whether a path starts with the project's or the plugin's folder, outside quotes. */
export function startsWithBareRoot({ pieces: [first] }: ShellWord): boolean {
  return (
    first?.kind === 'variable' &&
    first.quote === 'none' &&
    /^CLAUDE_(PROJECT_DIR|PLUGIN_ROOT)$/.test(first.name)
  );
}
