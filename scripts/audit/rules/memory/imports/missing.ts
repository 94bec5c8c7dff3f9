// Imports that name no file, and the file that each may have meant.
import { basename, dirname, extname, join, relative, sep } from 'node:path';
import { isImportableType, writeImport } from '../../../../host/imports.ts';
import { quote } from '../../../../syntax/phrases.ts';
import { nearestName } from '../../../../syntax/spelling.ts';
import type { Setup } from '../../../../workspace/discovery/setup.ts';
import type { Disk } from '../../../../workspace/disk.ts';
import { isGitIgnored } from '../../../../workspace/git/gitignore.ts';
import type {
  InstructionFile,
  ResolvedImport,
} from '../../../../workspace/loading/import-graph.ts';
import { isWithin, portablePath } from '../../../../workspace/paths.ts';
import { replace, unsafe } from '../../../fix.ts';
import { importGraph } from '../../../subjects/instructions.ts';
import type { ImportFault } from './fault.ts';
import * as intent from './intent.ts';

const OPTIONAL_FILE = /\b(local|personal|private)\.\w+$|(^|\/)(node_modules|vendor)\//i;
const PACKAGE_FILE = /^(?!docs?\/)[\w-]+\/[\w-]+\//;
const OPTIONAL_LINE =
  /\b(optional(ly)?|generated|(if|when) (it |they )?(exists?|present|available))\b/i;

/** The import by which `importer` reaches the file at `path`. */
export function importOf({ base }: InstructionFile, path: string): string {
  return writeImport(portablePath(base, path));
}

export function missingFault(
  setup: Setup,
  importer: InstructionFile,
  found: ResolvedImport,
  target: string,
): ImportFault | undefined {
  const { disk } = setup;
  const { file, base } = importer;
  const { span, path } = found;
  // `@README` and `@docs/testing` are files without their extension, but `@security` is a team.
  const mayBeFile = /[./]|^[A-Z]/.test(path) || intent.standsAlone(file.text, span);
  const respelt = mayBeFile ? respelling(disk, base, target) : undefined;
  const isLost =
    respelt === undefined
      ? looksLikeFile(disk, importer, found) && !mayComeLater(disk, importer, path, target)
      : !importGraph(setup).find(respelt);
  if (!isLost) return undefined;

  const meant = respelt ?? lookalike(disk, target);
  const written = meant && importOf(importer, meant);
  const fix = written ? replace(file, span, written) : undefined;
  return {
    kind: 'missing',
    isCertain: isCertain(file.text, found, respelt),
    at: span,
    message: `There is no file ${quote(path)}, so nothing is imported. ${remedyFor(written, respelt === undefined)}`,
    fix: fix && !respelt ? unsafe(fix) : fix,
  };
}

function remedyFor(written: string | undefined, isGuess: boolean): string {
  if (written === undefined) return 'Correct the path, or remove the import.';
  return isGuess ? `Did you mean ${quote(written)}?` : `Write ${quote(written)}.`;
}

function isCertain(
  text: string,
  { span, path }: ResolvedImport,
  respelt: string | undefined,
): boolean {
  if (intent.isNear(OPTIONAL_LINE, text, span)) return false;
  if (respelt !== undefined) return intent.isSurelyMeant(text, span, respelt);
  // `@scope/package/README.md` is a way to name a package's file.
  if (PACKAGE_FILE.test(path) && !intent.standsAlone(text, span)) return false;
  const isUnmistakable = intent.isDocument(path) || /^\.\.?\//.test(path);
  return isUnmistakable && intent.isSurelyMeant(text, span, path);
}

function looksLikeFile(
  disk: Disk,
  { file, base }: InstructionFile,
  { path, span }: ResolvedImport,
): boolean {
  if (intent.isPlaceholderImport(path)) return false;
  if (intent.isDocument(path) || /^\.\.?\/\w/.test(path)) return true;
  if (extname(path) === '' || !isImportableType(path)) return false;
  const [first = '', ...rest] = path.split('/');
  if (rest.length === 0) return intent.isData(path);
  return intent.standsAlone(file.text, span) || disk.kind(join(base, first)) === 'folder';
}

/** A personal, generated or installed file is absent from a fresh clone, as is a submodule's. */
function mayComeLater(
  disk: Disk,
  { file }: InstructionFile,
  path: string,
  target: string,
): boolean {
  const { boundary } = disk;
  if (OPTIONAL_FILE.test(path)) return true;
  if (boundary === undefined) return false;
  // An importer that is ignored too did not come with a clone.
  if (isGitIgnored(disk, target)) return !isGitIgnored(disk, file.path);
  const submodules =
    disk.text(join(boundary, '.gitmodules'))?.text.match(/(?<=path = ).*\S/g) ?? [];
  return submodules.some((folder) => isWithin(join(boundary, folder), target));
}

/** The file whose path differs only in letter case, or in ending with `.md`. */
function respelling(disk: Disk, base: string, target: string): string | undefined {
  if (disk.kind(`${target}.md`) === 'file') return `${target}.md`;
  let current = base;
  for (const step of relative(base, target).split(sep)) {
    const entry = disk.list(current).find(({ name }) => name.toLowerCase() === step.toLowerCase());
    if (!entry && step !== '..') return undefined;
    current = entry?.path ?? dirname(current);
  }
  return disk.kind(current) === 'file' ? current : undefined;
}

/** A neighbour with a similar name, or the only one whose name holds the missing file's. */
function lookalike(disk: Disk, target: string): string | undefined {
  const names = disk
    .list(dirname(target))
    .filter(({ kind, name }) => kind === 'file' && isImportableType(name))
    .map(({ name }) => name);
  const stem = basename(target, extname(target)).toLowerCase();
  const [longer, ...others] = names.filter((name) => name.toLowerCase().includes(stem));
  const name = nearestName(basename(target), names) ?? (others.length === 0 ? longer : undefined);
  return name && join(dirname(target), name);
}
