// Imports that Claude Code recognises, and whose path leads to nothing that it loads.
import { dirname, extname, join } from 'node:path';
import { isImportableType, MAX_IMPORT_HOPS } from '../../../../host/imports.ts';
import { quote } from '../../../../syntax/phrases.ts';
import type { Setup } from '../../../../workspace/discovery/setup.ts';
import type {
  InstructionFile,
  ResolvedImport,
} from '../../../../workspace/loading/import-graph.ts';
import { upFrom } from '../../../../workspace/paths.ts';
import { replace, unsafe } from '../../../fix.ts';
import { importGraph } from '../../../subjects/instructions.ts';
import { isScoped } from '../scopes.ts';
import type { ImportFault } from './fault.ts';
import { isDocument, isPlaceholderImport, isSurelyMeant, standsAlone } from './intent.ts';
import { importOf, missingFault } from './missing.ts';

export function targetFault(
  setup: Setup,
  importer: InstructionFile,
  found: ResolvedImport,
): ImportFault | undefined {
  const { target, path } = found;
  if (target === undefined)
    return isDotfile(setup, importer, path) ? undefined : outsideFault(importer, found);
  const kind = setup.disk.kind(target);
  if (kind === 'file') return unloadedFileFault(setup, importer, found, target);
  if (kind === 'folder' || path.includes('*')) return notAFileFault(setup, importer, found);

  const elsewhere = fromAnotherBase(setup, importer, path);
  // A file of that name may well lie above the repository, where nothing can be seen.
  const isUnseen = kind === 'outside' && path.startsWith('..');
  if (elsewhere !== undefined && !isUnseen)
    return wrongBaseFault(setup, importer, found, elsewhere);
  if (kind === 'outside') return outsideFault(importer, found);
  return kind === 'special' ? undefined : missingFault(setup, importer, found, target);
}

function unloadedFileFault(
  setup: Setup,
  { file }: InstructionFile,
  { span, path }: ResolvedImport,
  target: string,
): ImportFault | undefined {
  if (importGraph(setup).find(target)) return undefined;
  if (!isImportableType(target)) {
    const remedy = isDocument(path)
      ? 'Keep the text in a ".md" file, and import that.'
      : 'Drop the "@" and tell Claude when to read the file.';
    return {
      kind: 'file-type',
      isCertain: isSurelyMeant(file.text, span, path),
      at: span,
      message: `Claude Code does not import ${quote(extname(path))} files, so this one is skipped. ${remedy}`,
    };
  }
  if (!setup.disk.text(target)) return undefined;
  return {
    kind: 'too-deep',
    isCertain: isSurelyMeant(file.text, span, path),
    at: span,
    message: `Imports stop after ${MAX_IMPORT_HOPS} hops, so ${quote(path)} is not loaded. Import it from a file earlier in the chain.`,
  };
}

function notAFileFault(
  { disk }: Setup,
  { file, base }: InstructionFile,
  { span, path }: ResolvedImport,
): ImportFault | undefined {
  const isGlob = path.includes('*');
  const isAlone = standsAlone(file.text, span);
  // `@types/*` is a package scope, and `@docs` a team.
  const looksLikePath = isGlob
    ? isDocument(path) ||
      (/^[^*]+\//.test(path) && disk.kind(join(base, dirname(path))) === 'folder')
    : isAlone || /\w\//.test(path);
  if (!looksLikePath) return undefined;
  // A folder of code is named to say where the code is, not to load it.
  const isPointer = !isGlob && !disk.list(join(base, path)).some(({ name }) => isGuide(name));
  return {
    kind: 'not-a-file',
    severity: isPointer ? 'suggestion' : undefined,
    isCertain: isAlone && (!isGlob || isDocument(path)) && path.includes('/'),
    at: span,
    message: `${quote(path)} is a ${isGlob ? 'pattern' : 'folder'}, so nothing is imported. Import each file by its name, or drop the "@".`,
  };
}

function isGuide(name: string): boolean {
  return isDocument(name) && !/^(readme|claude|agents)\./i.test(name);
}

/** The file that `path` names when it is counted from the root, a folder on the way, or `.claude`. */
function fromAnotherBase(
  { disk, root, componentFolder }: Setup,
  { file }: InstructionFile,
  path: string,
): string | undefined {
  const bare = path.replace(/^(\.{0,2}\/)+/, '');
  return [...upFrom(dirname(file.path), root), componentFolder]
    .map((folder) => join(folder, bare))
    .find((candidate) => disk.kind(candidate) === 'file');
}

function wrongBaseFault(
  setup: Setup,
  importer: InstructionFile,
  { span, path }: ResolvedImport,
  meant: string,
): ImportFault | undefined {
  const { file } = importer;
  const isMeant = isSurelyMeant(file.text, span, path);
  const isAlias = path.startsWith('/') && !isMeant;
  if (isAlias || importGraph(setup).find(meant)) return undefined;
  if (extname(path) === '' && !isMeant) return undefined;
  if (isScoped(importer) && !standsAlone(file.text, span)) {
    return {
      kind: 'wrong-base',
      isCertain: isMeant,
      severity: 'suggestion',
      at: span,
      message: `${quote(path)} is not imported, and an import would load it in every session, whatever this rule's "paths" say. Drop the "@" and tell Claude when to read the file.`,
    };
  }
  const written = importOf(importer, meant);
  const fix = replace(file, span, written);
  const cause = path.startsWith('/')
    ? 'A leading "/" means the root of the disk'
    : 'An import counts from the folder of the file that holds it';
  return {
    kind: 'wrong-base',
    isCertain: isMeant,
    at: span,
    message: `${cause}, so ${quote(path)} is not found. Write ${quote(written)}.`,
    // Fewer `../` might just as well be the way to a file that is gone.
    fix: isImportableType(meant) ? (path.startsWith('..') ? unsafe(fix) : fix) : undefined,
  };
}

/** A dotfiles repository holds the files that it will put into the home folder. */
function isDotfile({ disk }: Setup, { base }: InstructionFile, path: string): boolean {
  return disk.kind(join(base, path.replace(/^~\/(\.|\.config\/)claude\//, ''))) === 'file';
}

function outsideFault(
  { file }: InstructionFile,
  { span, path }: ResolvedImport,
): ImportFault | undefined {
  const isMeant = isDocument(path) || (standsAlone(file.text, span) && !path.startsWith('/'));
  // A personal file that imports from the home folder is the documented way to share it.
  const isPersonal = file.path.endsWith('.local.md') && path.startsWith('~/');
  if (!isMeant || isPersonal || isPlaceholderImport(path)) return undefined;
  return {
    kind: 'outside',
    isCertain: true,
    at: span,
    message: `${quote(path)} lies outside the project, so it loads only for those who have it and approve it in a dialog. Move it into the project, or import it from ~/.claude/CLAUDE.md.`,
  };
}
