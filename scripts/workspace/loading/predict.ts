// What Claude Code loads when it starts, and what lies on disk for it in vain.
import { loadPlugin } from '../discovery/plugin.ts';
import { loadProject } from '../discovery/project.ts';
import type { Disk } from '../disk.ts';
import { upFrom } from '../paths.ts';
import { predictComponents } from './components.ts';
import { predictInstructions } from './instructions.ts';
import { identityOf, type Loadable } from './loadable.ts';
import { predictPlugin } from './plugin.ts';
import { straysOf } from './strays.ts';

export interface Start {
  /** Folders above its boundary are left out. */
  disk: Disk;
  /** The working folder. Without one, only the plugins count. */
  folder: string | undefined;
  /** The roots of plugins, as given to `--plugin-dir`. */
  plugins: readonly string[];
}

/** Instructions in the order in which the model reads them, then components, plugins and strays. */
export function predictLoading({ disk, folder, plugins }: Start): Loadable[] {
  const folders = folder === undefined ? [] : upFrom(folder, disk.boundary).reverse();
  const projects = folders.map((root) => loadProject(root, disk));
  const pluginSetups = plugins.map((root) => loadPlugin(root, disk));
  const settings = (projects.at(-1)?.settings ?? []).flatMap(({ root, faults }) =>
    root && faults.length === 0 ? [root] : [],
  );
  const found = [
    ...predictInstructions(projects, settings),
    ...predictComponents(projects, settings),
    ...pluginSetups.flatMap(predictPlugin),
  ];
  const known = new Set(found.map(({ path }) => identityOf(path)));
  const strays = [...projects, ...pluginSetups].flatMap(straysOf);
  return [
    ...found,
    ...strays.filter(({ path }) => !known.has(identityOf(path)) && known.add(identityOf(path))),
  ];
}
