// Where a script is, when it is not where the command looks for it.
import { dirname, join, relative } from 'node:path';
import type { ShellWord } from '../../../syntax/shell-words.ts';
import type { Setup } from '../../../workspace/discovery/setup.ts';
import { isWithin, portablePath } from '../../../workspace/paths.ts';
import { isMissing } from '../../../workspace/script-files/script-file.ts';
import type { LaunchedScript } from '../../subjects/launches.ts';
import { skillFolderOf } from '../../subjects/surroundings.ts';

const FILE_TEST = /(\[|\btest)\s+(!\s+)?-[defrsx]\s|\bcommand -v\s/;

/** Whether the command looks for the script, or for a folder, before it runs it. */
export function isTestedFirst({ launch, word }: LaunchedScript): boolean {
  const name = word.value.slice(word.value.lastIndexOf('/') + 1);
  return launch.shells.some(
    ({ text }) => FILE_TEST.test(text) && (text.split(name).length > 2 || /\s-d\s/.test(text)),
  );
}

/** The script's path, if nothing lies there and the command counts on it. */
export function missingPath(script: LaunchedScript, { disk, root }: Setup): string | undefined {
  const { path, relativePath = '', language } = script;
  // What is left of a variable or of quotes is a fault of its own.
  if (path === undefined || /[$%~"']/.test(relativePath) || isTestedFirst(script)) return undefined;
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
