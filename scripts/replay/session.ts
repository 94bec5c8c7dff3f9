// All that a session started in the project would load, as far as hooks depend on it.
import { join } from 'node:path';
import type { Finding } from '../audit/finding.ts';
import type { Fields } from '../host/hook-json.ts';
import { quote } from '../syntax/phrases.ts';
import { nearestName } from '../syntax/spelling.ts';
import { isDeclaredPlugin, looksLikePlugin } from '../workspace/discovery/folder-signs.ts';
import { loadPlugin } from '../workspace/discovery/plugin.ts';
import { loadProject, loadUser } from '../workspace/discovery/project.ts';
import { emptySetup, type Component, type Setup } from '../workspace/discovery/setup.ts';
import { Disk } from '../workspace/disk.ts';
import { enabledPlugins, type InstalledPlugin } from '../workspace/loading/installed-plugins.ts';
import {
  loadManaged,
  settingsLayers,
  withRepositorySettings,
  type SettingsLayer,
} from '../workspace/loading/settings-layers.ts';
import { UserError } from '../workspace/user-error.ts';
import { fatalFault, hookFaultsOf } from './faults.ts';
import type { Place, ReplayRequest } from './request.ts';

export interface Source {
  scope: 'managed' | 'user' | 'project' | 'plugin';
  setup: Setup;
  faults: Finding[];
  pluginId?: string;
}

export interface Session {
  sources: Source[];
  /** Those that are not void, weakest first. */
  layers: SettingsLayer[];
  /** The skill and the agent whose frontmatter hooks count. */
  active: Component[];
}

/** An event in a session. */
export interface Raised {
  request: ReplayRequest;
  session: Session;
  payload: Fields;
}

export function loadSession(place: Place): Session {
  const { project: root, userFolder } = place;
  // Claude Code follows links wherever they lead, and its hooks are about to be run in any case.
  const disk = new Disk();
  const user = loadUser(userFolder, disk);
  const managed = loadManaged(place.managedFolder);
  const isHome = join(root, '.claude') === userFolder;
  const project = isHome
    ? emptySetup('project', root, disk)
    : withRepositorySettings(loadProject(root, disk));
  const own = [source('managed', managed), source('project', project), source('user', user)];

  const layers = settingsLayers({ user, project, managed }).filter(({ file }) =>
    own.every(({ setup, faults }) => !fatalFault(faults, setup, { source: 'settings', file })),
  );
  const plugins = pluginsOf(place, layers, disk).map(({ id, setup }) => ({
    ...source('plugin', setup),
    pluginId: id,
  }));
  const sources = [...own, ...plugins];
  const active = [...named(sources, 'skill', place.skill), ...named(sources, 'agent', place.agent)];
  return { sources, layers, active };
}

function source(scope: Source['scope'], setup: Setup): Source {
  return { scope, setup, faults: hookFaultsOf(setup) };
}

/** One that is given by its folder takes the place of an installed one with the same name. */
function pluginsOf(place: Place, layers: SettingsLayer[], disk: Disk): InstalledPlugin[] {
  const { project, userFolder, pluginFolders = [] } = place;
  const missing = pluginFolders.find((folder) => disk.kind(folder) !== 'folder');
  if (missing !== undefined) throw new UserError(`The plugin folder ${missing} does not exist.`);
  const isPlugin = isDeclaredPlugin(disk, project) || looksLikePlugin(disk, project);
  const given = [...new Set([...(isPlugin ? [project] : []), ...pluginFolders])]
    .map((folder) => loadPlugin(folder, disk))
    .map((setup) => ({ id: `${setup.plugin?.name ?? ''}@inline`, setup }));
  const installed = enabledPlugins(userFolder, project, layers).filter(({ setup }) =>
    given.every((other) => other.setup.plugin?.name !== setup.plugin?.name),
  );
  return [...given, ...installed];
}

function named(sources: Source[], kind: 'skill' | 'agent', name: string | undefined): Component[] {
  if (name === undefined) return [];
  const kinds = kind === 'skill' ? ['skill', 'command'] : ['agent'];
  const candidates = sources.flatMap(({ setup: { components, plugin } }) =>
    components
      .filter((component) => kinds.includes(component.kind))
      .map((component) => ({
        component,
        full: plugin ? `${plugin.name}:${component.name}` : component.name,
      })),
  );
  const found =
    candidates.find(({ full }) => full === name) ??
    candidates.find(({ component }) => component.name === name);
  if (found) return [found.component];
  const nearest = nearestName(
    name,
    candidates.map(({ full }) => full),
  );
  const hint = nearest === undefined ? '' : ` Did you mean ${quote(nearest)}?`;
  throw new UserError(`No ${kind} is called ${quote(name)} here.${hint}`);
}
