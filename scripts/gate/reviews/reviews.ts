import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { pathMatcher, patternFor } from '../../workspace/path-patterns.ts';
import { pruneOlderThan, stateFolder, writePrivately } from '../../workspace/state/state-folder.ts';
import { Store } from '../../workspace/state/store.ts';
import type { Problem } from '../problem.ts';
import { noteFor, type Standoff } from './note.ts';

export interface Review {
  root: string;
  at: string;
  /** The path of the page. */
  note: string;
  attempts: number;
  problems: Pick<Problem, 'kind' | 'subject' | 'title'>[];
}

const KEPT_DAYS = 90;

/** A file in this many notes keeps coming back. */
const RECURRING = 2;

const reviews = new Store<Review>('reviews', KEPT_DAYS);

/** Returns the path of the note. */
export function saveReview(standoff: Standoff): string {
  const { root, at, attempts, problems } = standoff;
  const folder = stateFolder('review-notes');
  const note = join(folder, `${at.replace(/[:.]/g, '-')}-${process.pid}.md`);
  writePrivately(note, noteFor(standoff));
  pruneOlderThan(folder, KEPT_DAYS);
  reviews.write(note, {
    root,
    at,
    note,
    attempts: attempts.length,
    problems: problems.map(({ kind, subject, title }) => ({ kind, subject, title })),
  });
  return note;
}

/** The newest first. Deleting a note dismisses it. */
export function reviewsIn(root: string): Review[] {
  return reviews.all().filter((review) => review.root === root && existsSync(review.note));
}

/** The files whose obligations keep ending in a note, and that are not excluded yet. */
export function recurringFiles(
  root: string,
  found: readonly Review[],
  exclude: readonly string[],
): { file: string; pattern: string; notes: number }[] {
  const totals = new Map<string, number>();
  for (const { problems } of found) {
    const owed = problems.filter(({ kind }) => kind === 'tests' || kind === 'docs');
    for (const file of new Set(owed.map(({ subject }) => subject)))
      totals.set(file, (totals.get(file) ?? 0) + 1);
  }
  const isExcluded = pathMatcher(root, exclude);
  return [...totals]
    .map(([file, notes]) => ({ file, pattern: patternFor(file), notes }))
    .filter(({ notes }) => notes >= RECURRING)
    .filter(({ file }) => existsSync(join(root, file)) && !isExcluded(join(root, file)))
    .sort((a, b) => b.notes - a.notes);
}
