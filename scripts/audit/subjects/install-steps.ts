// What prepares a checkout: setup scripts, task files, and the hooks that open a session.
import { basename, dirname, join } from 'node:path';
import { OPENING_EVENTS } from '../../host/hook-events.ts';
import { quote } from '../../syntax/phrases.ts';
import type { Setup } from '../../workspace/discovery/setup.ts';
import { findAbsentSubmodule } from '../../workspace/git/submodules.ts';
import { memoize } from '../../workspace/memoize.ts';
import { portablePath } from '../../workspace/paths.ts';
import { followBrokenLink, isMissing } from '../../workspace/script-files/script-file.ts';
import { launches } from './launches.ts';

interface InstallStep {
  /** The file that contains it, from the root of the setup. */
  source: string;
  line: string;
}

const INSTALL_FILE =
  /^(package\.json|Makefile|justfile|Taskfile\.ya?ml|devcontainer\.json|(setup|install|bootstrap|post-?(create|install))[\w-]*(\.(sh|py|[cm]?[jt]s))?)$/i;
const INSTALL_FOLDERS = ['.', 'scripts', 'script', 'bin', '.claude', '.devcontainer'];
/** The part of a line from a command or an option that writes a file. */
const WRITING = /(\b(cp|ln|mv|rsync|tee|curl|wget|git clone)\s|\s(>|-o)\s|--out\w*\b)[^;&|]*/g;

const installSteps = memoize((setup: Setup): InstallStep[] => {
  const { disk, root } = setup;
  // Nothing in a plugin's repository is run when the plugin is installed.
  const files = (setup.kind === 'plugin' ? [] : INSTALL_FOLDERS)
    .flatMap((folder) => disk.list(join(root, folder)))
    .filter(({ name }) => INSTALL_FILE.test(name))
    .flatMap(({ path }) => disk.text(path) ?? []);
  const hooks = launches(setup)
    .filter(({ trigger = '' }) => OPENING_EVENTS.includes(trigger))
    .flatMap(({ file, shells, scripts }) => [
      ...shells.map(({ text }) => ({ path: file.path, text })),
      ...scripts.flatMap((script) => script.file ?? []),
    ]);
  return [...files, ...hooks].flatMap(({ path, text }) => {
    const source = portablePath(root, path);
    return text.split('\n').map((line) => ({ source, line }));
  });
});

/** Returns the file with an install step that matches `action` and names `path` or its directory. */
export function findInstallStep(setup: Setup, path: string, action: RegExp): string | undefined {
  const folder = `/${portablePath(setup.root, dirname(path))}`;
  // A step that names a directory which is already here does not explain a gap in it.
  const folderCounts = !isMissing(setup.disk, path) || setup.disk.list(dirname(path)).length === 0;
  const namesPath = (word: string): boolean =>
    basename(word) === basename(path) ||
    (folderCounts && `/${word}`.replace(/\/(\*[^/]*)?$/, '').endsWith(folder));
  return installSteps(setup).find(({ line }) =>
    line.match(action)?.some((part) => part.split(/[\s"'=\\]+/).some(namesPath)),
  )?.source;
}

/** Says why a file is missing from this checkout although the setup may be right. */
export function explainAbsence(setup: Setup, path: string): string | undefined {
  const submodule = findAbsentSubmodule(setup.disk, followBrokenLink(setup.disk, path));
  if (submodule) {
    const name = quote(portablePath(setup.root, submodule));
    return `the submodule ${name} is not checked out. Run: git submodule update --init`;
  }
  const step = findInstallStep(setup, path, WRITING);
  return step && `${quote(step)} has not written ${quote(portablePath(setup.root, path))} yet.`;
}

/** Returns the file with an install step that sets the execute bit of `path`. */
export function findChmodStep(setup: Setup, path: string): string | undefined {
  return findInstallStep(setup, path, /\bchmod\s[^;&|]*/g);
}
