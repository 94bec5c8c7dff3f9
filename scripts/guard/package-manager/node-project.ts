// What the project around a folder says about how a command is spelled there.
import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { parsePackageJson, type PackageJson } from '../../syntax/package-json.ts';
import { Disk } from '../../workspace/disk.ts';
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

function manifestIn(folder: string): PackageJson | undefined {
  return parsePackageJson(new Disk().text(join(folder, 'package.json'))?.text);
}
