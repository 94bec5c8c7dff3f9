// What the project around a folder says about how a command is spelled there.
import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { upFrom } from '../../workspace/paths.ts';

export function isInstalled(cwd: string, program: string): boolean {
  return upFrom(cwd).some((folder) => existsSync(join(folder, 'node_modules', '.bin', program)));
}

export function usesBerry(cwd: string): boolean {
  return upFrom(cwd).some(
    (folder) =>
      existsSync(join(folder, '.yarnrc.yml')) ||
      /^yarn@(?!1\.)/.test(manifestIn(folder)?.packageManager ?? ''),
  );
}

export function hasScript(cwd: string, name = ''): boolean {
  return upFrom(cwd).map(manifestIn).find(Boolean)?.scripts?.[name] !== undefined;
}

interface Manifest {
  packageManager?: string;
  scripts?: Record<string, unknown>;
}

function manifestIn(folder: string): Manifest | undefined {
  try {
    return JSON.parse(readFileSync(join(folder, 'package.json'), 'utf8')) as Manifest;
  } catch {
    return undefined;
  }
}
