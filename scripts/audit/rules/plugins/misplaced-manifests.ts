// Finds a plugin.json or marketplace.json that lies where Claude Code does not look.
import { join } from 'node:path';
import { parseJson } from '../../../syntax/json.ts';
import { entryOf } from '../../../syntax/tree.ts';
import type { SourceFile } from '../../../workspace/disk.ts';
import { MANIFEST_FOLDER } from '../../../workspace/discovery/plugin.ts';
import type { Setup } from '../../../workspace/discovery/setup.ts';
import { move } from '../../fix.ts';
import type { Problem } from '../../rule.ts';

const NEAR_FOLDER = /^\.?claude[-_.]?(plugins?|marketplace)$|^\.claude$/i;

/** JSON files with a fitting name and with `key`, at the root or in a folder like the right one. */
export function misplacedFiles(
  setup: Setup,
  rightName: string,
  nearName: RegExp,
  key: string,
): SourceFile[] {
  const { root, disk } = setup;
  if (disk.entry(root, MANIFEST_FOLDER) && disk.entry(join(root, MANIFEST_FOLDER), rightName))
    return [];
  const folders = disk.list(root).filter(({ name }) => NEAR_FOLDER.test(name));
  return [
    ...disk
      .list(root)
      .filter(({ name }) => name.toLowerCase() === rightName || /^\.?claude[-_]/.test(name)),
    ...folders.flatMap(({ path }) => disk.list(path)),
  ]
    .filter(({ name }) => nearName.test(name))
    .flatMap(({ path }) => disk.text(path) ?? [])
    .filter(({ text }) => entryOf(parseJson(text).root, key));
}

export function misplacedProblem(
  { root }: Setup,
  file: SourceFile,
  rightName: string,
  loss: string,
): Problem {
  return {
    file,
    message: `Claude Code does not read this file, so ${loss}. Move it to ${MANIFEST_FOLDER}/${rightName}.`,
    fix: move(file.path, join(root, MANIFEST_FOLDER, rightName)),
  };
}
