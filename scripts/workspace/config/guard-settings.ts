// A project's file may add to the user's guards, and never takes one away.
import { homedir } from 'node:os';
import { resolve } from 'node:path';
import { isWithin } from '../paths.ts';
import { commitSettings, type CommitSettings } from './commit-settings.ts';
import type { PackageManager, Stances, WrittenSettings } from './layer.ts';

type Written = NonNullable<WrittenSettings['guard']>;

export interface GuardSettings {
  destructive: boolean;
  /** Where a destructive rule departs from its usual stance. */
  stances: Stances;
  /** One list for each file, so that a `!` in the project's cannot undo the user's. */
  protect: string[][];
  /** The project's first. For each language the first applies. */
  packageManagers: PackageManager[];
  prefer: Record<string, string>;
  commitMessages: CommitSettings | undefined;
  gitHooks: boolean;
  secrets: boolean;
}

export function guardSettings(
  root: string,
  user: Written = {},
  project: Written = {},
  commit = commitSettings({ guard: user }, { guard: project }),
): GuardSettings {
  const layers = [user, project];
  return {
    destructive: layers.some(({ destructive }) => destructive),
    stances: stancesOf(root, user, project),
    protect: layers.map(({ protect = [] }) => [protect].flat()).filter(({ length }) => length > 0),
    packageManagers: [project, user].flatMap(({ packageManager = [] }) => packageManager),
    prefer: { ...project.prefer, ...user.prefer },
    commitMessages: layers.some(({ commitMessages }) => commitMessages) ? commit : undefined,
    gitHooks: layers.some(
      ({ gitHooks, destructive, commitMessages }) => gitHooks ?? (destructive || commitMessages),
    ),
    secrets: layers.some(({ secrets }) => secrets),
  };
}

export function isGuardOn(guard: GuardSettings): boolean {
  const raised = Object.values(guard.stances).filter((stance) => stance !== 'off');
  const switches = [guard.destructive, guard.commitMessages, guard.gitHooks, guard.secrets];
  const lists = [guard.protect, guard.packageManagers, Object.keys(guard.prefer), raised];
  return switches.some(Boolean) || lists.some(({ length }) => length > 0);
}

function stancesOf(root: string, user: Written, project: Written): Stances {
  const here = (user.overrides ?? []).filter(({ folder }) =>
    isWithin(resolve(folder.replace(/^~(?=$|[/\\])/, homedir())), root),
  );
  const own = [user, ...here].flatMap(({ rules = {} }) => Object.entries(rules));
  const projects = Object.entries(project.rules ?? {});
  const usersOwn = Object.fromEntries(own);
  const isUsersToSet = (id: string): boolean =>
    user.destructive || (usersOwn[id] ?? 'off') !== 'off';
  const allowed = projects.filter(([id, stance]) => stance === 'deny' || !isUsersToSet(id));
  return { ...usersOwn, ...Object.fromEntries(allowed) };
}
