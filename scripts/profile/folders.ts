import { portablePath } from '../workspace/paths.ts';
import { groupBy } from '../workspace/group-by.ts';
import type { ProjectFiles } from '../workspace/project/project-files.ts';
import type { FileRole } from '../workspace/roles/by-path.ts';
import { ecosystemOf } from '../workspace/roles/ecosystem.ts';
import { roleIn } from './roles.ts';

const MAX_FOLDERS = 20;
const MAX_DEPTH = 8;
/** A folder with this share of the sources says too little, so its sub-folders are listed too. */
const LARGE_SHARE = 0.3;
const MIN_FILES = 3;
/** Sources are what a folder is for, even when tests outnumber them. */
const SOURCE_SHARE = 0.2;

export interface KeyFolder {
  path: string;
  files: number;
  /** The role of most of its files. A folder with a good part of source counts as that. */
  role: FileRole;
}

interface Member {
  segments: string[];
  role: FileRole;
}

/** The folders with the most sources, and the largest at the top of the project. Sorted by path. */
export function keyFoldersOf(project: ProjectFiles): KeyFolder[] {
  const members = project.all().map((path) => ({
    segments: portablePath(project.root, path).split('/').slice(0, -1),
    role: tellingRole(project, path),
  }));
  const allSources = Math.max(sourcesAmong(members), 1);

  const foldersAt = (depth: number, within: Member[]): (KeyFolder & { weight: number })[] => {
    const groups = groupBy(within, ({ segments }) =>
      segments.length < depth ? [] : [segments.slice(0, depth).join('/')],
    );
    return [...groups].flatMap(([path, inside]) => {
      const sources = sourcesAmong(inside);
      if (path.startsWith('.') || (depth > 1 && sources < MIN_FILES)) return [];
      const isLarge = sources / allSources > LARGE_SHARE && depth < MAX_DEPTH;
      const inner = isLarge ? foldersAt(depth + 1, inside) : [];
      // Such as src/main/java/com, which only leads to the next.
      if (inner.some(({ files }) => files === inside.length)) return inner;
      const weight = depth === 1 ? inside.length : sources;
      return [{ path, files: inside.length, role: roleOf(inside), weight }, ...inner];
    });
  };
  return foldersAt(1, members)
    .sort((a, b) => b.weight - a.weight)
    .slice(0, MAX_FOLDERS)
    .map(({ path, files, role }) => ({ path: `${path}/`, files, role }))
    .sort((a, b) => (a.path < b.path ? -1 : 1));
}

function sourcesAmong(members: readonly Member[]): number {
  return members.filter(({ role }) => role === 'source').length;
}

/** Settings, fixtures and images lie everywhere, and say little about their folder. */
function tellingRole(project: ProjectFiles, path: string): FileRole {
  const role = roleIn(project, path);
  if (role === 'doc') return role;
  return ecosystemOf(path) && role !== 'configuration' ? role : 'other';
}

function roleOf(members: readonly Member[]): FileRole {
  const telling = members.filter(({ role }) => role !== 'other');
  if (sourcesAmong(telling) > telling.length * SOURCE_SHARE) return 'source';
  const groups = groupBy(telling, ({ role }) => [role === 'test-support' ? 'test' : role]);
  return [...groups].sort(([, a], [, b]) => b.length - a.length)[0]?.[0] ?? 'other';
}
