// Imports that name no file, and the file that each may have meant.
import { basename, dirname, extname, join, relative, sep } from 'node:path';
import { isImportableType, writeImport } from '../../../../host/imports.ts';
import { quote } from '../../../../syntax/phrases.ts';
import { nearestName } from '../../../../syntax/spelling.ts';
import type { Setup } from '../../../../workspace/discovery/setup.ts';
import type { Disk } from '../../../../workspace/disk.ts';
import { isGitIgnored } from '../../../../workspace/git/gitignore.ts';
import { findAbsentSubmodule } from '../../../../workspace/git/submodules.ts';
import type {
  InstructionFile,
  ResolvedImport,
} from '../../../../workspace/loading/import-graph.ts';
import { portablePath } from '../../../../workspace/paths.ts';
import { replace, unsafe } from '../../../fix.ts';
import { importGraph } from '../../../subjects/instructions.ts';
import { isNamedByTooling } from '../unread-files.ts';
import type { ImportFault } from './fault.ts';
import * as intent from './intent.ts';

const OPTIONAL_FILE =
  /\b(local|personal|private)\.\w+$|(^|\/)(node_modules|vendor|\.?cache|te?mp)\/|generated/i;
const PACKAGE_FILE = /^(?!docs?\/)[\w-]+\/[\w-]+\//;
const OPTIONAL_NOTE =
  /\b(optional(ly)?|(auto-?|re)?generated|(managed|written|created) (by|on|at|when)|do not edit|(if|when) (it |they )?(exists?|present|available)|may (not exist|be (absent|missing)))\b|<!--[^>]*\b(begin|start)\b/i;
const TEMPLATE = /[._-](example|sample|template|tmpl|dist)\b/i;
/** Tools keep their state in hidden files and folders. */
const HIDDEN = /(^|\/)\.(?!\.?\/|claude\/|github\/)/;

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
      ? looksLikeFile(disk, importer, found) && !isOptional(disk, file.text, found, target)
      : !importGraph(setup).find(respelt);
  if (!isLost) return undefined;

  const meant = respelt ?? lookalike(disk, target);
  const written = meant && importOf(importer, meant);
  const fix = written ? replace(file, span, written) : undefined;
  const mayBeWritten = !respelt && (HIDDEN.test(path) || isNamedByTooling(setup, basename(path)));
  return {
    kind: 'missing',
    isCertain: isCertain(file.text, found, respelt),
    severity: mayBeWritten ? 'warning' : undefined,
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
function isOptional(
  disk: Disk,
  text: string,
  { path, span }: ResolvedImport,
  target: string,
): boolean {
  const stem = basename(target, extname(target));
  return (
    OPTIONAL_FILE.test(path) ||
    OPTIONAL_NOTE.test(intent.introduction(text, span)) ||
    intent.isNear(OPTIONAL_NOTE, text, span) ||
    disk.list(dirname(target)).some(({ name }) => name.startsWith(stem) && TEMPLATE.test(name)) ||
    isGitIgnored(disk, target) ||
    findAbsentSubmodule(disk, target) !== undefined
  );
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
