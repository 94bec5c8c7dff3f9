import { basename, dirname, join } from 'node:path';
import { nearestName } from '../../../syntax/spelling.ts';
import type { DiskEntry } from '../../../workspace/disk.ts';
import { COMPONENT_FOLDERS, SKILL_FILE } from '../../../workspace/discovery/components.ts';
import { servesOtherTools } from '../../../workspace/discovery/folder-signs.ts';
import type { Setup } from '../../../workspace/discovery/setup.ts';
import { isGitIgnored } from '../../../workspace/git/gitignore.ts';
import { move } from '../../fix.ts';
import { defineRule } from '../../rule.ts';
import {
  hasComponentFields,
  hasNamesake,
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
    if (wanted === undefined || wanted === name) return;
    // Each person links or copies one of several variants to the ignored folder.
    if (
      isGitIgnored(setup.disk, join(setup.componentFolder, wanted)) &&
      !isGitIgnored(setup.disk, path)
    )
      return;
    const lost = lostFiles(setup, path);
    const isCertain = lost.some(
      (file) => file.name === SKILL_FILE || hasComponentFields(setup, file.path),
    );
    // A plugin's root also contains its source and docs, so there the name alone is too little.
    if (lost.length === 0 || (setup.plugin && !isCertain)) return;
    const where = name.toLowerCase() === wanted ? ' on a case-sensitive disk' : '';
    const isTaken = setup.disk.entry(setup.componentFolder, wanted) !== undefined;
    report({
      file: path,
      message: `Nothing in this folder is loaded${where}. ${isTaken ? 'Move its files to' : 'Rename it to'} ${wanted}/.`,
      severity: isCertain ? undefined : 'warning',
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

function lostFiles(setup: Setup, folder: string): DiskEntry[] {
  const files = setup.disk
    .filesUnder(folder)
    .filter(({ name }) => name.endsWith('.md') && !isSetAside(name));
  if (files.some(({ path }) => isLoaded(setup, path))) return [];
  // A file named like a loaded component is a leftover, or a copy for another tool.
  return files.filter(({ name, path }) =>
    name === SKILL_FILE
      ? !hasNamesake(setup, basename(dirname(path)))
      : !hasNamesake(setup, basename(name, '.md')) && !isMentioned(setup, name),
  );
}
