import { basename } from 'node:path';
import type { SourceFile } from '../../../workspace/disk.ts';
import type { Selector } from '../../rule.ts';

/** A link is left out: what git knows of the file that it leads to says nothing about it. */
export const personalMemory: Selector<SourceFile> = ({ memory, disk }) =>
  memory
    .map(({ file }) => file)
    .filter(({ path }) => basename(path) === 'CLAUDE.local.md' && !disk.linkTarget(path));

export const personalFiles: Selector<SourceFile> = (setup) => [
  ...personalMemory(setup),
  ...setup.settings.filter(({ scope }) => scope === 'local').map(({ file }) => file),
];
