// Reads each reference of a skill once, and keeps only what the checks need of it.
import { basename, dirname, join } from 'node:path';
import { lineCount, passagesOf, type Passage } from '../../../syntax/passages.ts';
import { spanAt, type Span } from '../../../syntax/span.ts';
import type { Component, Setup } from '../../../workspace/discovery/setup.ts';
import type { SourceFile } from '../../../workspace/disk.ts';
import { memoize } from '../../../workspace/memoize.ts';
import { backslashPathsIn, type BackslashPath } from './backslash-paths.ts';
import { referencePathsOf } from './folder.ts';

export interface Reference {
  path: string;
  lines: number;
  /** Only a long one needs them. */
  lacksContents: boolean;
  /** The passages of SKILL.md that stand here too. */
  repeats: Passage[];
  backslashPaths: BackslashPath[];
  /** Its mentions of references that SKILL.md does not name. */
  deepLinks: { file: SourceFile; span: Span; target: string }[];
}

/** Shorter passages, such as one command or a lead-in, repeat for good reasons. */
export const MIN_REPEAT_LENGTH = 80;
export const LONG_REFERENCE_LINES = 100;
export const CONTENTS_WITHIN_LINES = 50;

const MIN_CONTENTS_LINKS = 3;
const CONTENTS_TITLE =
  /^[^a-z\n]{0,12}(?:(?:table of )?contents|toc|index|in this \w+|on this page)(?:[*_]*:|[^a-z\n]{0,12}$)/im;
const MARKDOWN_PATH = /(?<=^|[\s`"'(<[*@])[^\s`"'()<>[\]*@]+\.md\b/g;

const readerFor = memoize((setup: Setup) =>
  memoize((skill: Component) => readReferences(skill, setup)),
);

export function referencesOf(skill: Component, setup: Setup): Reference[] {
  return readerFor(setup)(skill);
}

function readReferences(skill: Component, setup: Setup): Reference[] {
  const paths = referencePathsOf(skill, setup);
  if (paths.length === 0) return [];
  const folder = dirname(skill.file.path);
  const unnamed = new Set(paths.filter((path) => !isNamedIn(skill.file.text, basename(path))));
  const repeatsIn = repeatFinder(skill);
  return paths.flatMap((path) => {
    const file = setup.disk.peek(path);
    if (!file) return [];
    const lines = lineCount(file.text);
    return {
      path,
      lines,
      lacksContents: lines > LONG_REFERENCE_LINES && !hasContents(file.text),
      repeats: repeatsIn(file.text),
      backslashPaths: backslashPathsIn(file, 0, folder, setup.disk),
      deepLinks: unnamed.size > 0 ? linksTo(unnamed, file, folder) : [],
    };
  });
}

function isNamedIn(text: string, name: string): boolean {
  return [name, name.replaceAll(' ', '%20')].some((spelling) =>
    text
      .split(spelling)
      .slice(0, -1)
      .some((before) => !/[\w-]/.test(before.slice(-1))),
  );
}

function hasContents(text: string): boolean {
  const top = text.split('\n', CONTENTS_WITHIN_LINES).join('\n');
  return CONTENTS_TITLE.test(top) || top.split('](#').length > MIN_CONTENTS_LINKS;
}

/** Spacing and line breaks are left out of the comparison. */
function repeatFinder({ file, frontmatter }: Component): (text: string) => Passage[] {
  const own = longPassagesOf(file.text, frontmatter.bodyStart).map((passage) => ({
    passage,
    opening: openingOf(passage),
  }));
  const openings = new Set(own.map(({ opening }) => opening));
  return (text) => {
    const candidates = longPassagesOf(text).filter((passage) => openings.has(openingOf(passage)));
    const shared = new Set(candidates.map(openingOf));
    const wordings = new Set(candidates.map(wordingOf).filter(isLong));
    return own
      .filter(({ passage, opening }) => shared.has(opening) && wordings.has(wordingOf(passage)))
      .map(({ passage }) => passage);
  };
}

function longPassagesOf(text: string, start = 0): Passage[] {
  return passagesOf(text, start).filter(
    (passage) => passage.kind !== 'heading' && isLong(passage.text),
  );
}

function isLong(text: string): boolean {
  return text.length >= MIN_REPEAT_LENGTH;
}

/** The first few words, which tell most passages apart at little cost. */
function openingOf({ text }: Passage): string {
  return text.trimStart().split(/\s+/, 3).join(' ');
}

function wordingOf({ text }: Passage): string {
  return text.trim().replace(/\s+/g, ' ');
}

function linksTo(targets: Set<string>, file: SourceFile, folder: string): Reference['deepLinks'] {
  if (!file.text.includes('.md')) return [];
  return [...file.text.matchAll(MARKDOWN_PATH)].flatMap(({ 0: way, index }) => {
    const target = [join(dirname(file.path), way), join(folder, way)].find(
      (path) => path !== file.path && targets.has(path),
    );
    return target === undefined ? [] : [{ file, span: spanAt(index, way.length), target }];
  });
}
