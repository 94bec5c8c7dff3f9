// The gate, the guard and the other checks run in the plugin's hooks, not in the command line.
import { managedFolder } from '../host/managed-folder.ts';
import { userConfigFolder } from '../workspace/config/config-folder.ts';
import { loadProject, loadUser } from '../workspace/discovery/project.ts';
import { Disk } from '../workspace/disk.ts';
import { enabledPlugins } from '../workspace/loading/installed-plugins.ts';
import { loadManaged, settingsLayers } from '../workspace/loading/settings-layers.ts';

/** Whether claire is installed and switched on for a project. `--plugin-dir` leaves no trace. */
export function isPluginEnabled(root: string): boolean {
  const user = loadUser(userConfigFolder(), new Disk());
  const project = loadProject(root, new Disk(root));
  const layers = settingsLayers({ user, project, managed: loadManaged(managedFolder()) });
  return enabledPlugins(user.root, root, layers).some(({ id }) => id.startsWith('claire@'));
}
