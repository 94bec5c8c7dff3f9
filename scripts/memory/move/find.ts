// Which section the user means.
import { basename, resolve } from 'node:path';
import { quote, series, truncated } from '../../syntax/phrases.ts';
import { nearestName } from '../../syntax/spelling.ts';
import type { Setup } from '../../workspace/discovery/setup.ts';
import type { SourceFile } from '../../workspace/disk.ts';
import { ImportGraph } from '../../workspace/loading/import-graph.ts';
import { portablePath } from '../../workspace/paths.ts';
import { UserError } from '../../workspace/user-error.ts';
import { readToChange } from '../../workspace/writing/file-change.ts';
import { flatten, sectionsOf, type Section } from '../sections.ts';
import { gistOf } from '../wording.ts';
import type { MoveRequest } from './request.ts';

export interface Located {
  file: SourceFile;
  section: Section;
}

const MAX_LISTED = 12;

/** Every section of the named file, or else of the shared memory and the Markdown it imports. */
export function candidatesFor(setup: Setup, { cwd, file }: MoveRequest): Located[] {
  const files = file === undefined ? sharedMemory(setup) : [namedFile(setup, cwd, file)];
  if (files.length === 0) {
    // One that is there and cannot be read is refused with its own reason.
    readToChange(setup.disk, resolve(setup.root, 'CLAUDE.md'));
    throw new UserError('There is no CLAUDE.md here. Name a file with --file.');
  }
  return files.flatMap(sectionsIn);
}

export function sectionsIn(file: SourceFile): Located[] {
  return flatten(sectionsOf(file)).map((section) => ({ file, section }));
}

/** Case, emphasis and emoji need not be typed. */
export function withHeading(candidates: Located[], heading: string): Located[] {
  const wanted = gistOf(heading);
  return candidates.filter(({ section }) =>
    wanted === '' ? section.heading === heading : gistOf(section.heading) === wanted,
  );
}

export function theSection(candidates: Located[], { heading, line, cwd }: MoveRequest): Located {
  const namesakes = withHeading(candidates, heading);
  const matches = namesakes.filter(({ section }) => line === undefined || section.line === line);
  if (matches[0] && matches.length === 1) return matches[0];
  if (namesakes.length === 0) {
    const headings = candidates.map(({ section }) => section.heading);
    throw new UserError(`No section is headed ${quote(heading)}. ${hintAmong(headings, heading)}`);
  }
  const places = namesakes.map(
    ({ file, section }) => `${portablePath(cwd, file.path)}:${section.line}`,
  );
  const isOneFile = new Set(namesakes.map(({ file }) => file)).size === 1;
  throw new UserError(
    `${quote(heading)} is the heading at ${listed(places)}. Choose one with ${isOneFile ? '' : '--file and '}--line.`,
  );
}

function sharedMemory(setup: Setup): SourceFile[] {
  const memory = setup.memory.filter(({ file }) => basename(file.path) !== 'CLAUDE.local.md');
  const { files } = new ImportGraph({ ...setup, memory, rules: [] });
  return files.map(({ file }) => file).filter(({ path }) => path.endsWith('.md'));
}

function namedFile({ disk }: Setup, cwd: string, name: string): SourceFile {
  const file = readToChange(disk, resolve(cwd, name));
  if (!file) throw new UserError(`${quote(name)} does not exist.`);
  if (!/\.md$/i.test(name)) throw new UserError(`${quote(name)} is not a Markdown file.`);
  return file;
}

function hintAmong(headings: string[], heading: string): string {
  if (headings.length === 0) return 'There are no headings.';
  const near =
    nearestName(heading, headings) ??
    headings.find((other) => gistOf(other).includes(gistOf(heading)));
  return near ? `Did you mean ${quote(near)}?` : `There are ${listed(headings.map(quote))}.`;
}

function listed(items: string[]): string {
  return series(truncated(items, MAX_LISTED));
}
