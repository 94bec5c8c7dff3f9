// What the disk says about a script that a command names.
import { basename, dirname, join, relative } from 'node:path';
import { isUtf16 } from '../../syntax/encoding.ts';
import { nearestName } from '../../syntax/spelling.ts';
import type { Disk, SourceFile } from '../disk.ts';
import { isGitIgnored } from '../git/gitignore.ts';
import { upFrom } from '../paths.ts';
import { stemOf } from '../project/module-name.ts';

export type ScriptFault = 'missing' | 'not-executable' | 'crlf-shebang' | 'hidden-shebang';

/** `env -S` splits its argument at any white space, which drops the carriage return. */
export const CRLF_SHEBANG = /^#!(?!.*\benv -S).*\r\n/;

/** Filled by a build or an install, so a fresh clone may lack it. */
export const BUILD_FOLDER = /^(node_modules|\.?venv|vendor|dist|build|out|target)$/;

/** A path in one person's home directory. The names left out are shared, as in a dev container. */
export const PERSONAL_PATH =
  /^(?:\/home|(?:\/mnt)?(?:\/[a-z]|[A-Z]:)?[/\\]Users)[/\\](?!(?:linuxbrew|Shared|vscode|node|codespace)[/\\])[^/\\$]+[/\\]/;

/** Windows starts these without an execute bit, and no other system starts them at all. */
export const WINDOWS_PROGRAM = /\.(bat|exe|ps1)$/i;

/** Why a script that is run directly cannot start. */
export function scriptFault(disk: Disk, path: string): ScriptFault | undefined {
  if (isMissing(disk, path)) return 'missing';
  if (disk.isExecutable(path) === false) return 'not-executable';
  const file = disk.text(path);
  if (!file?.text.startsWith('#!')) return undefined;
  if (!hasShebang(file)) return 'hidden-shebang';
  return CRLF_SHEBANG.test(file.text) ? 'crlf-shebang' : undefined;
}

export function isMissing(disk: Disk, path: string): boolean {
  const kind = disk.kind(path);
  return kind === 'missing' || kind === 'dangling-link';
}

/** Returns where a missing path would be if the broken link on the way to it had a target. */
export function followBrokenLink(disk: Disk, path: string): string {
  const link = upFrom(path, disk.boundary).find((step) => disk.kind(step) === 'dangling-link');
  const target = link && disk.linkTarget(link);
  return link && target ? join(target, relative(link, path)) : path;
}

/** Whether a build, an install or each user may yet supply a missing file. */
export function mayAppearLater(disk: Disk, path: string): boolean {
  const isUnbuilt = (folder: string): boolean =>
    BUILD_FOLDER.test(basename(folder)) && isMissing(disk, folder);
  return [path, followBrokenLink(disk, path)].some(
    (place) => upFrom(dirname(place), disk.boundary).some(isUnbuilt) || isGitIgnored(disk, place),
  );
}

/** The name of the file beside a missing one that was probably meant. */
export function lookalikeOf(disk: Disk, path: string): string | undefined {
  const names = disk
    .list(dirname(path))
    .filter(({ kind }) => kind === 'file')
    .map(({ name }) => name);
  return nearestName(basename(path), names) ?? names.find((name) => stemOf(name) === stemOf(path));
}

/** The system honours `#!` only as a file's first two bytes. */
export function hasShebang({ text, bom, encoding }: SourceFile): boolean {
  return text.startsWith('#!') && !bom && !isUtf16(encoding);
}

/** The nearest package.json above a script, looking no higher than `limit`. */
export function packageFileOf(disk: Disk, path: string, limit?: string): SourceFile | undefined {
  return upFrom(dirname(path), limit).flatMap(
    (folder) => disk.text(join(folder, 'package.json')) ?? [],
  )[0];
}
