// The user's words as a line that is safe to put in memory.
import { dirname, resolve } from 'node:path';
import { importsIn } from '../../host/imports.ts';
import { findSecrets } from '../../secrets/scan.ts';
import { applyEdits } from '../../syntax/edit.ts';
import type { Disk } from '../../workspace/disk.ts';
import { UserError } from '../../workspace/user-error.ts';
import { ChangeRefused } from '../../workspace/writing/file-change.ts';
import { gistOf } from '../wording.ts';
import { withoutMarkers } from './statements.ts';

/** "The password is ...", which the scanner knows only as an assignment. */
const SPOKEN_VALUE = / is [`"']?([^\s`"']+)[`"']?/g;

export function ruleLine(words: string, cwd: string): string {
  const line = withoutMarkers(words.replace(/[\s\p{Cc}]+/gu, ' ')).trim();
  if (gistOf(line) === '') throw new UserError('Give the rule, in quotes.');
  const secret = [words, line.replace(SPOKEN_VALUE, '="$1"')]
    .flatMap((text) => findSecrets(text))
    .find(({ certainty }) => certainty !== 'possible');
  if (!secret) return line;
  throw new ChangeRefused(
    { path: cwd },
    `The rule holds ${secret.kind}, and memory is sent with every request. Name the environment variable that holds it instead.`,
  );
}

/** An `@word` that names no file from `path` would be a broken import, so it is put in backticks. */
export function withoutDeadImports(line: string, disk: Disk, path: string): string {
  const edits = importsIn(line)
    .filter((found) => !found.path.startsWith('~/'))
    .filter((found) => disk.kind(resolve(dirname(path), found.path)) !== 'file')
    .map(({ span }) => ({ span, text: `\`${line.slice(span.start, span.end)}\`` }));
  return applyEdits(line, edits);
}
