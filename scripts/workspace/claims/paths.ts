// Whether a path that a page names is there.
import { basename, dirname, extname, join } from 'node:path';
import { quote } from '../../syntax/phrases.ts';
import { fold } from '../../syntax/spelling.ts';
import { cached } from '../cached.ts';
import type { DiskEntry, SourceFile } from '../disk.ts';
import { groupBy } from '../group-by.ts';
import { memoize } from '../memoize.ts';
import { portablePath } from '../paths.ts';
import { stemOf } from '../project/module-name.ts';
import { skillAround } from './audience.ts';
import { didYouMean, type Verdict } from './claim.ts';
import type { Reading } from './reading.ts';
import type { RepositoryIndex } from './repository-index.ts';
import { isDestination, isHedged, isUnreadable, isYetToExist } from './wording.ts';
import type { WrittenPath } from './written-paths.ts';

/** Names that many folders hold, so that another file of that name is no sign of a move. */
const COMMON_NAME =
  /^(?:index|main|mod|lib|app|types?|utils?|config|settings|constants|readme|skill|claude|agents|package|__init__|conftest|server|client|api|auth|tests?|docs|src)(?:\.|$)/i;
const USUAL_FOLDER = /^(?:src|lib|app|tests?|scripts|docs)\//;
/** Folders of editors and agents: every project has its own. */
const HIDDEN_PATH =
  /^\.(?!\.\/|github\/workflows\/|claude\/(?:rules|hooks|agents|commands|skills)\/.)/;

const stemsByFolder = memoize<RepositoryIndex, Map<string, Map<string, DiskEntry[]>>>(
  () => new Map(),
);

export function judgePaths(paths: readonly WrittenPath[], reading: Reading): Verdict[] {
  const excused = new Set(
    paths.filter(({ mention }) => isHedged(mention) || isYetToExist(mention)).map(({ way }) => way),
  );
  return paths.flatMap((path) => {
    const { way, at } = path;
    if (isThere(path, reading)) return isTelling(path) ? { subject: way } : [];
    if (excused.has(way) || excused.has(dirname(way))) return [];
    const absence = absenceOf(path, reading);
    if (!absence) return [];
    const { nearMatch } = absence;
    const message = `${quote(way)} does not exist.${didYouMean(nearMatch)}`;
    const hasNearMatch = nearMatch !== undefined;
    const isWeak =
      isOneOfTwo(path) ||
      (hasNearMatch
        ? isNamedToo(nearMatch, reading) || isAbbreviation(way, nearMatch)
        : mayBeMadeLater(path) || mayBeElsewhere(path, reading));
    return { subject: way, fault: { at, message, hasNearMatch, isWeak } };
  });
}

/** The sentence offers another path in its place. */
function isOneOfTwo({ mention: { before, after } }: WrittenPath): boolean {
  return /`,? or `?$/.test(before) || /^`?,? \(?or `/.test(after);
}

/** The page also has the right path, so this one is a shorthand or an alternative. */
function isNamedToo(nearMatch: string, { file }: Reading): boolean {
  return ['`', '/`'].some((end) => file.text.includes(`\`${nearMatch}${end}`));
}

/** A module's name and then a path in it, without the folders between, as in `src/main/java/`. */
function isAbbreviation(way: string, nearMatch: string): boolean {
  const [top = '', ...rest] = way.split('/');
  const leftOut = nearMatch.split('/').length - rest.length - 1;
  return leftOut >= 3 && nearMatch.startsWith(`${top}/`) && nearMatch.endsWith(rest.join('/'));
}

/** Git keeps no empty folder, and a page often says where a file is to go once there is one. */
function mayBeMadeLater({ shape, mention }: WrittenPath): boolean {
  return shape === 'folder' || isDestination(mention) || isUnreadable(mention);
}

/** With nothing like it here, a path may be in another repository, or be a sample of what to run. */
function mayBeElsewhere({ way, mention }: WrittenPath, { file }: Reading): boolean {
  const isBareName = !way.includes('/') && !/\.(sh|md)$/.test(way);
  const isSampleTest = mention.form === 'block' && /test|spec/i.test(basename(way));
  return isBareName || isSampleTest || speaksOfOtherRepositories(file);
}

const speaksOfOtherRepositories = memoize(({ text }: SourceFile) =>
  /[\s`(]\.\.\/[\w-]+\/?[\s`)]|\b(sibling|upstream|separate|other|another|companion) (repo|checkout)|\w repo(sitory)?:/i.test(
    text,
  ),
);

/** That `src/` or `.claude/settings.json` exists does not show that this repository is meant. */
function isTelling({ way }: WrittenPath): boolean {
  return way.includes('/') && !HIDDEN_PATH.test(way);
}

/** Pages often count from a folder that only their prose names, so any folder will do. */
function isThere({ way, folder }: WrittenPath, { bases, repository }: Reading): boolean {
  return (
    [folder ?? [], bases].flat().some((base) => repository.has(join(base, way))) ||
    repository.endingIn(way.replace(/^(?:\.\.\/)+/, '')).length > 0
  );
}

/** Undefined unless there is reason to think that the path was meant to be here. */
function absenceOf(path: WrittenPath, reading: Reading): { nearMatch?: string } | undefined {
  const { way, shape } = path;
  const { repository, audience } = reading;
  const bases = basesFor(path, reading);
  if (bases.some((base) => repository.ignores(join(base, way)))) return undefined;
  if (HIDDEN_PATH.test(way) || (way.startsWith('.') && audience !== 'contributors'))
    return undefined;

  const holder = bases.find((base) => isFolder(join(base, dirname(way)), reading));
  const [top = ''] = way.split('/');
  const base = holder ?? bases.find((candidate) => isFolder(join(candidate, top), reading));
  if (base === undefined) return isInLostFolder(path, reading) ? {} : undefined;
  if (top === '..') return undefined;

  const sibling = holder && namesakeBeside(join(base, way), reading);
  // A module is named without its extension, and TypeScript is imported as JavaScript.
  if (sibling && (shape === 'unclear' || isImportOf(sibling, path, reading))) return undefined;
  const found = sibling ?? movedTo(way, reading);
  const nearMatch = found && portablePath(base, found);

  if (!way.includes('/')) return isOneFile(path) && audience === 'contributors' ? {} : undefined;
  if (shape === 'unclear') return undefined;
  if (nearMatch) return { nearMatch };
  if (audience === 'contributors') return {};
  return holder === undefined || isUnreadable(path.mention) ? undefined : {};
}

/** A skill's page can speak for the files of that skill alone. */
function basesFor(
  { folder }: WrittenPath,
  { audience, bases, file, repository }: Reading,
): string[] {
  if (audience !== 'elsewhere') return [folder ?? [], bases].flat();
  return [skillAround(file.path, repository) ?? []].flat();
}

/** Of names without a folder: a script that is run, or a file that the reader is sent to. */
function isOneFile({ way, shape, mention }: WrittenPath): boolean {
  if (mention.form === 'block') return way.endsWith('.sh');
  return shape === 'file' && mention.lines[0]?.text === way && !COMMON_NAME.test(way);
}

/** Any other first segment may be a package, a host or another repository. */
function isInLostFolder({ way, shape }: WrittenPath, { audience }: Reading): boolean {
  return audience === 'contributors' && shape === 'file' && USUAL_FOLDER.test(way);
}

function isImportOf(sibling: string, { at }: WrittenPath, { file }: Reading): boolean {
  return /\.tsx?$/.test(sibling) && /^\.\/.*\.js$/.test(file.text.slice(at.start, at.end));
}

function isFolder(path: string, { repository }: Reading): boolean {
  return repository.disk.kind(path) === 'folder';
}

/** The entry that differs in extension, letter case or separators. */
function namesakeBeside(path: string, { repository }: Reading): string | undefined {
  const folder = dirname(path);
  const byStem = cached(stemsByFolder(repository), folder, () =>
    groupBy(repository.disk.list(folder), ({ name }) => [foldedStem(name)]),
  );
  return byStem.get(foldedStem(path))?.[0]?.path;
}

function foldedStem(path: string): string {
  return fold(stemOf(path));
}

/** A name of one word, like `factory.ts`, counts only close to where it was. */
function movedTo(way: string, { repository }: Reading): string | undefined {
  const segments = way.split('/');
  const tails = segments.map((_, from) => segments.slice(from).join('/'));
  const moved = tails
    .filter((tail) => tail.includes('/') || (extname(tail) !== '' && !COMMON_NAME.test(tail)))
    .map((tail) => repository.endingIn(tail))
    .find((entries) => entries.length === 1)?.[0]?.path;
  const surroundings = segments.slice(0, -2).join('/');
  const isClose = moved && portablePath(repository.root, moved).includes(surroundings);
  return isClose || /[-_]|[a-z][A-Z]/.test(basename(way)) ? moved : undefined;
}
