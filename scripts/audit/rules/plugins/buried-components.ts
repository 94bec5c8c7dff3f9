// Finds component folders that lie one level too deep in a plugin.
import { join, relative } from 'node:path';
import {
  COMPONENT_FOLDERS,
  markdownUnder,
  SKILL_FILE,
} from '../../../workspace/discovery/components.ts';
import type { Setup } from '../../../workspace/discovery/setup.ts';
import { isWithin } from '../../../workspace/paths.ts';
import { move } from '../../fix.ts';
import type { Problem } from '../../rule.ts';
import { declaredPaths } from '../../subjects/plugins.ts';

/** One problem for each such folder in `parent` whose files load in no other way. */
export function buriedComponents(setup: Setup, parent: string): Problem[] {
  const { kind, root, disk } = setup;
  if (kind !== 'plugin') return [];
  return Object.values(COMPONENT_FOLDERS).flatMap((name): Problem[] => {
    const folder = join(root, parent, name);
    const lost = markdownUnder(setup, folder)
      .filter((path) => name !== COMPONENT_FOLDERS.skill || path.endsWith(SKILL_FILE))
      .filter((path) => !/[/\\]readme\.md$/i.test(path))
      .find((path) => !loadsOtherwise(setup, path, parent));
    if (!lost) return [];
    return [
      {
        file: disk.text(lost) ?? lost,
        message: `The plugin loads without what is in ${parent}/${name}/. Move it to ${name}/ at the root of the plugin.`,
        fix: disk.entry(root, name) ? undefined : move(folder, join(root, name)),
      },
    ];
  });
}

function loadsOtherwise(setup: Setup, path: string, parent: string): boolean {
  const { root, disk } = setup;
  const twin = join(root, relative(join(root, parent), path));
  return (
    disk.kind(twin) === 'file' ||
    declaredPaths(setup).some((declared) => declared.path !== root && isWithin(declared.path, path))
  );
}
