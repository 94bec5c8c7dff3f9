import { basename, join } from 'node:path';
import { quote } from '../../../syntax/phrases.ts';
import { spanAt } from '../../../syntax/span.ts';
import { SKILL_FILE } from '../../../workspace/discovery/components.ts';
import type { Disk, SourceFile } from '../../../workspace/disk.ts';
import { portablePath } from '../../../workspace/paths.ts';
import {
  isMissing,
  lookalikeOf,
  mayAppearLater,
} from '../../../workspace/script-files/script-file.ts';
import { move, replace, unsafe, type Fix } from '../../fix.ts';
import { defineRule } from '../../rule.ts';
import { prompts } from '../../subjects/documents.ts';
import { launchedScripts } from '../../subjects/launches.ts';
import { skillFolderOf } from '../../subjects/surroundings.ts';
import { fileReferencesOf, type FileReference } from './file-references.ts';

/** What lies here is written while the prompt is carried out. */
const SCRATCH_FOLDER = /(^|\/)\.?(te?mp|cache)\//;

export default defineRule({
  id: 'prompt-file-missing',
  severity: 'warning',
  loses: 'detail',
  summary: 'A skill or command points to a file that does not exist.',
  reason:
    'Claude Code checks no link or path in a body. The gap shows only when the model tries to ' +
    'read the file, and a missing @ reference is passed over in silence.',
  on: prompts,
  check(component, { report, setup }) {
    const { file } = component;
    const { disk } = setup;
    const seen = new Set<string>();
    for (const reference of fileReferencesOf(component, setup)) {
      const { way, span, starts } = reference;
      if (SCRATCH_FOLDER.test(way)) continue;
      const [start = setup.root] = starts;
      const path = join(start, way);
      if (seen.has(path) || !starts.every((folder) => isMissing(disk, join(folder, way)))) continue;
      seen.add(path);
      // The script of an inline command has rules of its own.
      if (
        mayAppearLater(disk, path) ||
        launchedScripts(setup).some((script) => script.path === path)
      )
        continue;
      const found = likelyFile(disk, path, skillFolderOf(file));
      const meant = found && portablePath(start, found);
      report({
        file,
        at: span,
        message: `${quote(way)} does not exist, so the model never sees it. ${meant ? `Did you mean ${quote(meant)}?` : 'Add the file, or correct the path.'}`,
        fix: found && meant ? repair(file, reference, found, meant) : undefined,
      });
    }
  },
});

/** A file of nearly that name in the same folder, or of that very name elsewhere in the skill. */
function likelyFile(disk: Disk, path: string, skill: string | undefined): string | undefined {
  const lookalike = lookalikeOf(disk, path);
  if (lookalike) return join(path, '..', lookalike);
  if (skill === undefined || path.endsWith(SKILL_FILE)) return undefined;
  return disk.filesUnder(skill).find(({ name }) => name === basename(path))?.path;
}

/** A file in the wrong folder is moved, unless the body also points to it where it is. */
function repair(
  file: SourceFile,
  { way, span, starts }: FileReference,
  found: string,
  meant: string,
): Fix | undefined {
  if (basename(found) === basename(way) && !file.text.includes(meant) && !way.startsWith('..')) {
    return move(found, join(starts[0] ?? '', way));
  }
  const at = spanAt(span.end - way.length, way.length);
  return file.text.endsWith(way, span.end) ? unsafe(replace(file, at, meant)) : undefined;
}
