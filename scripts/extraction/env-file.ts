// The file that receives the values. It is only ever added to.
import { isDeepStrictEqual } from 'node:util';
import { encode } from '../syntax/encoding.ts';
import { lineEndOf } from '../syntax/span.ts';
import { Disk, type SourceFile } from '../workspace/disk.ts';
import { trackingOf } from '../workspace/git/tracking.ts';
import { isWithin, portablePath, upFrom } from '../workspace/paths.ts';
import { UserError } from '../workspace/user-error.ts';
import { ChangeRefused, changeTo, readToChange } from '../workspace/writing/file-change.ts';
import { writeSecretFile } from '../workspace/writing/safe-write.ts';
import { assignmentLine, neededAtStartIn, neededAtStartLine, variablesIn } from './env-syntax.ts';

export interface EnvFile {
  path: string;
  /** From the project's folder, with `/`. */
  name: string;
  before: SourceFile | undefined;
  variables: Map<string, string>;
}

export interface Stored {
  variable: string;
  value: string;
  isNeededAtStart: boolean;
}

/** The name goes as it is into an ignore pattern, a permission rule and a command line. */
const PLAIN_NAME = /^(?!\.git\/|-)[\w./-]+$/;
const OTHER_FORMAT = /\.(?:json|md|ya?ml|toml|sh|py|[cm]?[jt]s)$|(?:^|\/)\.gitignore$/i;

export function readEnvFile(disk: Disk, root: string, path: string): EnvFile {
  const name = portablePath(root, path);
  if (!isWithin(root, path) || !PLAIN_NAME.test(name) || OTHER_FORMAT.test(name)) {
    throw new UserError(
      '--env-file takes an env file inside the project, named with letters, digits, ".", "_" and "-".',
    );
  }
  const before = readToChange(disk, path);
  return { path, name, before, variables: variablesIn(before?.text ?? '') };
}

/** Throws unless the values would stay out of git there, and the loader could read them. */
export function refuseUnsafe(disk: Disk, root: string, { path, before }: EnvFile): void {
  const refuse = (reason: string): never => {
    throw new ChangeRefused({ path }, `${reason} Name another file with --env-file.`);
  };
  const way = upFrom(path, root).slice(0, -1);
  if (way.some((step) => disk.linkTarget(step) !== undefined))
    refuse('This is reached through a link, so ignoring it would not keep its target out of git.');
  if (before && before.encoding !== 'utf-8') refuse('This file is not UTF-8.');
  const tracking = trackingOf(path);
  if (tracking === 'tracked') refuse('Git tracks this file, so the values would be committed.');
  if (tracking === 'unknown')
    throw new ChangeRefused(
      { path },
      'Git could not say whether it tracks this file. See why `git status` fails.',
    );
}

/** The file's text with the lines that it lacks. */
export function mergedEnvText(file: EnvFile, stored: readonly Stored[]): string {
  const old = file.before?.text ?? '';
  const added = stored.filter(({ variable, value }) => file.variables.get(variable) !== value);
  const unmarked = stored
    .filter(
      ({ variable, isNeededAtStart }) =>
        isNeededAtStart && !neededAtStartIn(old).includes(variable),
    )
    .map(({ variable }) => variable);
  const lines = [
    ...(unmarked.length > 0 ? [neededAtStartLine(unmarked)] : []),
    ...added.map(({ variable, value }) => assignmentLine(variable, value)),
  ];
  if (lines.length === 0) return old;

  const lineEnd = lineEndOf(old);
  const gap = old === '' || old.endsWith('\n') ? '' : lineEnd;
  const text = old + gap + lines.join(lineEnd) + lineEnd;
  const intended = new Map(file.variables);
  for (const { variable, value } of added) intended.set(variable, value);
  if (!isDeepStrictEqual(variablesIn(text), intended))
    throw new ChangeRefused(file, 'New lines would be misread here. Is a quote left open?');
  return text;
}

export function writeEnvFile({ path, before }: EnvFile, text: string): void {
  const after = changeTo(path, before, text)?.after ?? before;
  if (after) writeSecretFile(path, encode(after), before);
}

/** Throws unless the disk holds every value. */
export function readBack({ path }: EnvFile, stored: readonly Stored[]): void {
  const found = variablesIn(new Disk().text(path)?.text ?? '');
  const lost = stored.find(({ variable, value }) => found.get(variable) !== value);
  if (lost) throw new Error(`${lost.variable} is not there as it was written`);
}
