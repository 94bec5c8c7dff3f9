// A project's first CLAUDE file turns off every AGENTS.md in it, so each needs an import.
import { basename, dirname, join } from 'node:path';
import { writeImport } from '../host/imports.ts';
import { discover } from '../workspace/discovery/discover.ts';
import type { Setup } from '../workspace/discovery/setup.ts';
import type { SourceFile } from '../workspace/disk.ts';
import { folderServedBy, hiddenBy } from '../workspace/loading/agents-file.ts';
import { portablePath } from '../workspace/paths.ts';
import type { FileChange } from '../workspace/writing/file-change.ts';
import { creation } from './plan.ts';

/** The AGENTS.md files that load today. */
export function liveAgentsFiles(setup: Setup): SourceFile[] {
  return setup.memory
    .map(({ file }) => file)
    .filter((file) => basename(file.path) === 'AGENTS.md' && !hiddenBy(setup, file));
}

export function importLine(importer: string, { path }: SourceFile): string {
  return `${writeImport(portablePath(dirname(importer), path))}\n`;
}

/** A file called `name` beside each AGENTS.md of a subfolder, which imports it. */
export function subfolderImports(project: Setup, name: string, userFolder: string): FileChange[] {
  const { setups } = discover(project.root, { userFolder, onlyLive: true });
  const texts = new Map<string, string>();
  for (const agents of setups.flatMap(liveAgentsFiles)) {
    if (folderServedBy(agents) === project.root) continue;
    const path = join(folderServedBy(agents), name);
    if (project.disk.kind(path) !== 'missing') continue;
    texts.set(path, (texts.get(path) ?? '') + importLine(path, agents));
  }
  return [...texts].flatMap(([path, text]) =>
    creation(project.disk, path, text, 'Run this again.'),
  );
}

export function subfolderNotes(imports: readonly FileChange[]): string[] {
  if (imports.length === 0) return [];
  return ['A CLAUDE file turns off every AGENTS.md below it, so each of those gets an import.'];
}
