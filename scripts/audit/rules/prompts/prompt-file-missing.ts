import { basename, join } from 'node:path';
import { spanAt } from '../../../syntax/span.ts';
import { SKILL_FILE } from '../../../workspace/discovery/components.ts';
import type { Disk } from '../../../workspace/disk.ts';
import { portablePath } from '../../../workspace/paths.ts';
import { isMissing, lookalikeOf, mayAppearLater } from '../../../workspace/script-file.ts';
import { replace, unsafe } from '../../fix.ts';
import { quote } from '../../phrases.ts';
import { defineRule } from '../../rule.ts';
import { prompts } from '../../subjects/documents.ts';
import { skillFolderOf } from '../../subjects/surroundings.ts';
import { launchedScripts } from '../../subjects/launches.ts';
import { fileReferencesOf } from './file-references.ts';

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
    for (const { way, span, starts } of fileReferencesOf(component, setup)) {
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
      const isAsWritten = file.text.endsWith(way, span.end);
      report({
        file,
        at: span,
        message: `${quote(way)} does not exist, so the model never sees it. ${meant ? `Did you mean ${quote(meant)}?` : 'Add the file, or correct the path.'}`,
        fix:
          meant && isAsWritten
            ? unsafe(replace(file, spanAt(span.end - way.length, way.length), meant))
            : undefined,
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
