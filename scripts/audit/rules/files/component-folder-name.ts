import { join } from 'node:path';
import { nearestName } from '../../../syntax/spelling.ts';
import type { DiskEntry } from '../../../workspace/disk.ts';
import { COMPONENT_FOLDERS } from '../../../workspace/discovery/components.ts';
import { servesOtherTools } from '../../../workspace/discovery/folder-signs.ts';
import type { Setup } from '../../../workspace/discovery/setup.ts';
import { move } from '../../fix.ts';
import { defineRule } from '../../rule.ts';
import {
  hasComponentFields,
  isLoaded,
  isMentioned,
  isSetAside,
} from '../../subjects/unloaded-files.ts';

const FOLDERS = Object.values(COMPONENT_FOLDERS);

export default defineRule({
  id: 'component-folder-name',
  severity: 'error',
  loses: 'component',
  summary: 'A folder of components is misnamed.',
  reason:
    'Claude Code reads skills/, commands/, agents/ and output-styles/, spelled exactly so. Another ' +
    'letter case happens to work on macOS and Windows, and fails on Linux.',
  on: foldersBesideComponents,
  check({ name, path }, { report, setup }) {
    const wanted = nearestName(name.replace(/^(sub|slash|custom)[-_]?/i, ''), FOLDERS);
    if (wanted === undefined || wanted === name || !holdsLostComponents(setup, path)) return;
    const where = name.toLowerCase() === wanted ? ' on a case-sensitive disk' : '';
    const isTaken = setup.disk.entry(setup.componentFolder, wanted) !== undefined;
    report({
      file: path,
      message: `Nothing in this folder is loaded${where}. ${isTaken ? 'Move its files to' : 'Rename it to'} ${wanted}/.`,
      fix: isTaken ? undefined : move(path, join(setup.componentFolder, wanted)),
    });
  },
});

function foldersBesideComponents({ kind, disk, root, componentFolder }: Setup): DiskEntry[] {
  if (kind === 'loose' || kind === 'marketplace') return [];
  if (kind === 'plugin' && servesOtherTools(disk, root)) return [];
  return disk
    .list(componentFolder)
    .filter((entry) => entry.kind === 'folder' && !isSetAside(entry.name));
}

function holdsLostComponents(setup: Setup, folder: string): boolean {
  const files = setup.disk
    .filesUnder(folder)
    .filter(({ name }) => name.endsWith('.md') && !isSetAside(name));
  if (files.some(({ path }) => isLoaded(setup, path))) return false;
  // A plugin's root also holds its source and docs, so there the name alone is too little.
  return files.some(
    ({ name, path }) =>
      name === 'SKILL.md' ||
      (!isMentioned(setup, name) && (!setup.plugin || hasComponentFields(setup, path))),
  );
}
