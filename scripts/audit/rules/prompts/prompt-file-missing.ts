import { basename, join } from 'node:path';
import { quote } from '../../../syntax/phrases.ts';
import { spanAt } from '../../../syntax/span.ts';
import { SKILL_FILE } from '../../../workspace/discovery/components.ts';
import type { Setup } from '../../../workspace/discovery/setup.ts';
import type { Disk, SourceFile } from '../../../workspace/disk.ts';
import { findAbsentSubmodule } from '../../../workspace/git/submodules.ts';
import { portablePath } from '../../../workspace/paths.ts';
import {
  isMissing,
  lookalikeOf,
  mayAppearLater,
} from '../../../workspace/script-files/script-file.ts';
import { move, replace, unsafe, type Fix } from '../../fix.ts';
import { defineRule, type Problem } from '../../rule.ts';
import { prompts } from '../../subjects/documents.ts';
import { launchedScripts } from '../../subjects/launches.ts';
import { skillFolderOf } from '../../subjects/surroundings.ts';
import { isPlaceholderImport } from '../memory/imports/intent.ts';
import { fileReferencesOf, type FileReference } from './file-references.ts';

/** What lies here is written while the prompt is carried out. */
const SCRATCH_FOLDER = /(^|\/)\.?(te?mp|cache)\//;
const STATE_FOLDER = /^\.(?!\.?\/|(claude|github|cursor)\/)[^/]+\//;
const OPTIONAL = /\b(if|optional|when (present|available))\b/i;
const WRITING = /\b(creat|writ|sav|generat|output|append)\w*\b[^\n.]*[\w./-]*$/i;
const WRITING_REACH = 80;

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
    const { disk } = setup;
    const seen = new Set<string>();
    for (const reference of fileReferencesOf(component, setup)) {
      const { way, starts } = reference;
      if (SCRATCH_FOLDER.test(way) || isPlaceholderImport(way)) continue;
      const path = join(starts[0] ?? setup.root, way);
      if (seen.has(path) || !starts.every((folder) => isMissing(disk, join(folder, way)))) continue;
      seen.add(path);
      if (mayAppearLater(disk, path) || findAbsentSubmodule(disk, path)) continue;
      // The script of an inline command has rules of its own.
      if (launchedScripts(setup).some((script) => script.path === path)) continue;
      report(describeMissing(component.file, reference, path, setup));
    }
  },
});

function describeMissing(
  file: SourceFile,
  reference: FileReference,
  path: string,
  setup: Setup,
): Problem {
  const { way, span, starts, attachedBy } = reference;
  const skill = skillFolderOf(file);
  const own = likelyFile(setup.disk, path, skill);
  const sibling = skill && !own ? namedSiblingWith(way, file, setup) : undefined;
  const found = own ?? (sibling && join(sibling, way));
  const meant = found && portablePath(starts[0] ?? setup.root, found);
  const remedy = meant ? `Did you mean ${quote(meant)}?` : 'Add the file, or correct the path.';
  const isWorkFile = !found && attachedBy !== undefined && mayBeWritten(way, attachedBy, setup);
  // A skill has no hidden folders of its own, but the project that uses it has.
  const isUsersFile = !found && setup.kind !== 'project' && /^\.\w/.test(way);
  return {
    file,
    at: span,
    severity: sibling || isWorkFile || isUsersFile ? 'suggestion' : undefined,
    message: `${quote(way)} does not exist, so the model never sees it. ${remedy}`,
    // A skill that was copied without its other files lacks them all.
    cause: found || attachedBy !== undefined ? undefined : file.path,
    fix: own && meant ? repair(file, reference, own, meant) : undefined,
  };
}

/** A file of nearly that name in the same folder, or the only one of that name in the skill. */
function likelyFile(disk: Disk, path: string, skill: string | undefined): string | undefined {
  const lookalike = lookalikeOf(disk, path);
  if (lookalike) return join(path, '..', lookalike);
  if (skill === undefined || path.endsWith(SKILL_FILE)) return undefined;
  const namesakes = disk.filesUnder(skill).filter(({ name }) => name === basename(path));
  return namesakes.length === 1 ? namesakes[0]?.path : undefined;
}

/** Returns the folder of another skill that the body names and that has the file. */
function namedSiblingWith(way: string, { text }: SourceFile, setup: Setup): string | undefined {
  return setup.components
    .flatMap(({ file }) => skillFolderOf(file) ?? [])
    .find((skill) => text.includes(basename(skill)) && !isMissing(setup.disk, join(skill, way)));
}

/** Commands hand each other plans and reports, which exist only while the work goes on. */
function mayBeWritten(way: string, line: string, setup: Setup): boolean {
  if (OPTIONAL.test(line) || STATE_FOLDER.test(way)) return true;
  return prompts(setup).some(({ file }) =>
    file.text
      .split(basename(way))
      .slice(0, -1)
      .some((lead) => WRITING.test(lead.slice(-WRITING_REACH))),
  );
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
