// Files that hold Claude Code's settings and lie where it does not look.
import { join } from 'node:path';
import { HOOK_EVENTS } from '../../../host/hook-events.ts';
import { keysAt } from '../../../host/settings/schema-lookup.ts';
import { parseJson } from '../../../syntax/json.ts';
import { nearestName } from '../../../syntax/spelling.ts';
import { entriesOf, nodeAt, type DataNode } from '../../../syntax/tree.ts';
import { parseYaml } from '../../../syntax/yaml.ts';
import type { DiskEntry, SourceFile } from '../../../workspace/disk.ts';
import { filesOf, type Setup } from '../../../workspace/discovery/setup.ts';
import { isGitIgnored } from '../../../workspace/git/gitignore.ts';
import { memoize } from '../../../workspace/memoize.ts';
import { move, type Fix } from '../../fix.ts';

export interface UnreadSettings {
  file: SourceFile;
  /** The file that Claude Code reads in its place. */
  wanted: string;
  /** False when it may be a source, a copy, or meant for `--settings`. */
  isCertain: boolean;
  fix: Fix | undefined;
}

const EXTENSION = /(\.(jsonc?|json5|ya?ml|toml|txt))+$/i;
const STEMS = ['settings', 'settingslocal', 'localsettings', 'settingsjsonlocal'];
const OTHER_STEMS =
  /^(config|claude|permissions|claudesettings|settingsproject|projectsettings)(local)?$/;
const AT_ROOT = /^(settings(\.local)?|\.claude|\.?claude[-._](settings|config)(\.local)?)\.json$/;

/** Keys that many programs have, and which show nothing. */
const COMMON_KEY =
  /^(\$schema|agent|env|hooks|language|model|permissions|remote|sandbox|theme|verbose|voice|worktree)$/;

export const unreadSettings = memoize((setup: Setup): UnreadSettings[] => {
  const { kind, disk, root, componentFolder } = setup;
  if (kind !== 'project' && kind !== 'user') return [];
  const loaded = setup.settings.map(({ file }) => file.path);
  const inFolder = disk
    .list(componentFolder)
    .filter(({ name, path }) => isNearMiss(name) && !loaded.includes(path));
  const atRoot = kind === 'project' && !isConfigFolder(setup) ? disk.list(root) : [];
  return [
    ...inFolder.flatMap((entry) => inspect(entry, setup, true)),
    ...atRoot
      .filter(({ name }) => AT_ROOT.test(name))
      .flatMap((entry) => inspect(entry, setup, false)),
  ];
});

function isNearMiss(name: string): boolean {
  // `settings.ci.json` is a variant for `--settings`.
  const variant = /^settings[-_.](?!json|project)(\w+)\.json$/.exec(name)?.[1];
  const isVariant =
    variant !== undefined && variant !== 'local' && !nearestName(variant, ['local']);
  if (name === 'settings.json' || isVariant) return false;
  const stem = name.replace(EXTENSION, '').toLowerCase().replace(/[-_.]/g, '');
  return OTHER_STEMS.test(stem) || (!/\d/.test(stem) && nearestName(stem, STEMS) !== undefined);
}

/** A plugin has a settings.json of its own, and so has a repository that is a copy of ~/.claude. */
function isConfigFolder({ disk, root }: Setup): boolean {
  const signs = /^(\.claude-plugin|agents|commands|skills|output-styles)$/;
  return disk.list(root).some(({ name }) => signs.test(name));
}

function inspect(
  { name, path, kind }: DiskEntry,
  setup: Setup,
  isInFolder: boolean,
): UnreadSettings[] {
  const file = kind === 'file' ? setup.disk.text(path) : undefined;
  if (!file) return [];
  const json = parseJson(file.text);
  const isToml = name.endsWith('.toml') && /^\[+(permissions|hooks)\b/m.test(file.text);
  if (!isToml && !holdsSettings(json.root ?? parseYaml(file.text).root)) return [];
  // A link or a copy in the right place does the job, and a file that is named is used some other way.
  const isUsed = filesOf(setup).some(
    ({ text }) => text === file.text || text.includes(`--settings ${name}`),
  );
  if (isUsed) return [];

  const isLocal = /local/i.test(name) && setup.kind === 'project';
  const wanted = join(setup.componentFolder, isLocal ? 'settings.local.json' : 'settings.json');
  const isFree = setup.disk.kind(wanted) === 'missing';
  // In a session started in the home folder, the user's settings.local.json is a project's.
  const isMisnamed = isInFolder && isFree && name !== 'settings.local.json';
  // An ignored settings.json may be generated from this file, or copied from it by each person.
  const isCertain = isMisnamed && (isLocal || !isGitIgnored(setup.disk, wanted));
  const fix = isFree && json.faults.length === 0 ? move(path, wanted) : undefined;
  return [{ file, wanted, isCertain, fix }];
}

function holdsSettings(root: DataNode | undefined): boolean {
  const keysIn = (...path: string[]): string[] =>
    entriesOf(nodeAt(root, ...path)).map(({ key }) => key);
  const known = keysAt([]);
  return (
    keysIn().some((key) => known.includes(key) && !COMMON_KEY.test(key)) ||
    keysIn('permissions').some((key) => keysAt(['permissions']).includes(key)) ||
    keysIn('hooks').some((key) => HOOK_EVENTS.has(key)) ||
    (keysIn().length > 0 &&
      keysIn().every((key) => known.includes(key)) &&
      keysIn().some((key) => /^(env|model)$/.test(key)))
  );
}
