import { join } from 'node:path';
import { projectRoot } from '../workspace/config/project-root.ts';
import { Disk } from '../workspace/disk.ts';

export const SCOPES = ['project', 'local', 'user'] as const;
export type Scope = (typeof SCOPES)[number];

export interface Whereabouts {
  cwd: string;
  userFolder: string;
}

/** Where one scope keeps its hooks. */
export interface Place {
  scope: Scope;
  /** The project's folder; for the user's scope, the same as `folder`. */
  root: string;
  /** The project's `.claude`, or the user's own. */
  folder: string;
  settingsPath: string;
  disk: Disk;
}

export function placeOf(scope: Scope, { cwd, userFolder }: Whereabouts): Place {
  const root = scope === 'user' ? userFolder : projectRoot(cwd, userFolder);
  const folder = scope === 'user' ? root : join(root, '.claude');
  const disk = new Disk(scope === 'user' ? undefined : root);
  return { scope, root, folder, settingsPath: join(folder, settingsName(scope)), disk };
}

/** The project and local scopes share their files, so that a recipe in both runs only once. */
export function siblingOf(place: Place): Place | undefined {
  if (place.scope === 'user') return undefined;
  const scope = place.scope === 'local' ? 'project' : 'local';
  return { ...place, scope, settingsPath: join(place.folder, settingsName(scope)) };
}

export function settingsText({ disk, settingsPath }: Place): string | undefined {
  return disk.text(settingsPath)?.text;
}

function settingsName(scope: Scope): string {
  return scope === 'local' ? 'settings.local.json' : 'settings.json';
}
