// Why an entry of `skills/` yields no skill. Each has one reason, so that it gets one finding.
import { basename, dirname, parse } from 'node:path';
import type { DiskEntry } from '../../workspace/disk.ts';
import { SKILL_FILE } from '../../workspace/discovery/components.ts';
import type { Setup } from '../../workspace/discovery/setup.ts';
import { memoize } from '../../workspace/memoize.ts';
import { portablePath, upFrom } from '../../workspace/paths.ts';
import type { Selector } from '../rule.ts';
import {
  hasComponentFields,
  hasNamesake,
  isLoaded,
  isMentioned,
  isNamedAsNote,
  isSetAside,
  unloadedInSkills,
} from './unloaded-files.ts';

interface NearMiss {
  /** `unclear`: it holds no skill file, and may not be meant as a skill at all. */
  reason: 'flat' | 'misnamed' | 'nested' | 'unclear';
  path: string;
  /** The `skills/` folder. */
  skills: string;
}

export const SKILL_FILE_LOOKALIKE = /^skills?(\.(md|markdown|mdx|mdc|txt))+$/i;
const PACKED_SKILL = /\.(zip|skill)$/;
const SUPPORT_FOLDER = /^(shared|common|references?|resources|assets|scripts|docs?|lib)$/i;

export function skillNearMisses(reason: NearMiss['reason']): Selector<NearMiss> {
  return (setup) => nearMisses(setup).filter((miss) => miss.reason === reason);
}

const nearMisses = memoize((setup: Setup): NearMiss[] => {
  if (setup.kind === 'loose') return misnamedIn(setup, setup.root);
  return unloadedInSkills(setup).flatMap((entry) =>
    entry.kind === 'folder' ? missesInFolder(setup, entry) : missesOfFile(setup, entry),
  );
});

function missesOfFile(setup: Setup, { name, path }: DiskEntry): NearMiss[] {
  const skills = dirname(path);
  const isCopy = hasNamesake(setup, parse(name).name);
  if (isCopy || (name !== SKILL_FILE && isMentioned(setup, name))) return [];
  if (hasComponentFields(setup, path)) return [{ reason: 'flat', path, skills }];
  const isNote = name !== SKILL_FILE && isNamedAsNote(name);
  return (name.endsWith('.md') && !isNote) || PACKED_SKILL.test(name)
    ? [{ reason: 'unclear', path, skills }]
    : [];
}

function missesInFolder(setup: Setup, { path: folder }: DiskEntry): NearMiss[] {
  const skills = dirname(folder);
  const misnamed = misnamedIn(setup, folder);
  if (misnamed.length > 0) return misnamed;

  const files = setup.disk.filesUnder(folder);
  const nested = files.filter((file) => file.name === SKILL_FILE).map(({ path }) => path);
  if (nested.length > 0) {
    // A folder with a manifest is a plugin, which Claude Code loads from here.
    if (setup.disk.entry(folder, '.claude-plugin')) return [];
    // Within another skill, it is reference material for that one.
    const isBundled = (path: string): boolean =>
      upFrom(dirname(dirname(path)), folder).some((at) => setup.disk.entry(at, SKILL_FILE));
    return nested
      .filter((path) => !isLoaded(setup, path) && !isSetAside(portablePath(skills, dirname(path))))
      .filter((path) => !isMentioned(setup, portablePath(folder, path)) && !isBundled(path))
      .map((path) => ({ reason: 'nested', path, skills }));
  }
  const hasProse = files.some((file) => file.name.endsWith('.md'));
  return hasProse && !isShared(setup, folder) ? [{ reason: 'unclear', path: folder, skills }] : [];
}

/** A lookalike of SKILL.md, or else the one file that has a skill's frontmatter. */
function misnamedIn(setup: Setup, folder: string): NearMiss[] {
  const files = setup.disk.list(folder).filter(({ kind }) => kind === 'file');
  if (setup.disk.entry(folder, SKILL_FILE)) return [];
  const lookalike = files.find(({ name }) => SKILL_FILE_LOOKALIKE.test(name));
  const mayBeSkill = setup.kind !== 'loose' && !isShared(setup, folder);
  const described = mayBeSkill ? files.filter(({ path }) => hasComponentFields(setup, path)) : [];
  const file = lookalike ?? (described.length === 1 ? described[0] : undefined);
  return file ? [{ reason: 'misnamed', path: file.path, skills: dirname(folder) }] : [];
}

/** Whether a folder contains material that the skills beside it read. */
function isShared(setup: Setup, folder: string): boolean {
  return SUPPORT_FOLDER.test(basename(folder)) || isMentioned(setup, `${basename(folder)}/`);
}
