// What the generated script has to know of each stack.
import { join } from 'node:path';
import type { Disk } from '../../workspace/disk.ts';
import { portablePath } from '../../workspace/paths.ts';
import { detectStacks } from '../../workspace/stack/detect.ts';
import { Folder } from '../../workspace/stack/folder.ts';
import { requirementFiles } from '../../workspace/stack/python/dependencies.ts';
import type { Manager, Stack } from '../../workspace/stack/stack.ts';

/** An entry of the script's `PROJECTS`, where the fields are explained. */
export interface Project {
  folder: string;
  install: string;
  inputs: string[];
  packages: string | undefined;
  exported: boolean | undefined;
  checks: string[];
}

/** Besides the manifests and the lockfile, these decide what an install brings. */
const OTHER_INPUTS: Partial<Record<Manager, string[]>> = {
  pnpm: ['pnpm-workspace.yaml'],
  pip: ['setup.py', 'setup.cfg'],
  go: ['go.work'],
  gradle: ['settings.gradle', 'settings.gradle.kts', 'gradle/libs.versions.toml'],
};

export function projectsIn(disk: Disk, root: string, verify: boolean): Project[] {
  const stacks = detectStacks(disk, root);
  return stacks.map((stack) => {
    const packages = packagesOf(disk, stack);
    const { lint, test } = stack.commands;
    return {
      folder: portablePath(root, stack.folder),
      install: stack.install,
      inputs: inputsOf(disk, stack),
      packages,
      // On one PATH, the tools of a second project would hide those of the outermost.
      exported: packages
        ? stack === stacks.find(({ language }) => language === stack.language)
        : undefined,
      checks: verify ? [lint, test].filter((command) => command !== undefined) : [],
    };
  });
}

function packagesOf(disk: Disk, { language, manager, folder }: Stack): string | undefined {
  if (language === 'node') return 'node_modules';
  if (language !== 'python') return undefined;
  const existing = ['.venv', 'venv', 'env'].find(
    (name) => disk.kind(join(folder, name, 'pyvenv.cfg')) === 'file',
  );
  return manager === 'pip' && existing ? existing : '.venv';
}

function inputsOf(disk: Disk, stack: Stack): string[] {
  const { manager, folder, manifest, lockfile, workspaces } = stack;
  const memberManifest = manifest === 'go.work' ? 'go.mod' : manifest.replace(/^settings/, 'build');
  const names = [
    manifest,
    ...(lockfile ? [lockfile] : []),
    ...(manager === 'pip' ? requirementFiles(new Folder(disk, folder)) : []),
    ...(OTHER_INPUTS[manager] ?? []),
    ...workspaces.map((member) => portablePath(folder, join(member, memberManifest))),
  ];
  return [...new Set(names)].filter((name) => disk.kind(join(folder, name)) === 'file');
}
