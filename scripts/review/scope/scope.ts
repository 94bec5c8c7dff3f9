import type { Machine } from '../../workspace/loading/sources.ts';
import { ProjectFiles } from '../../workspace/project/project-files.ts';
import type { EarlierWork } from '../../workspace/task/work.ts';
import type { Baseline } from '../baseline.ts';
import type { Change, DiffLine } from '../change/change.ts';
import { readChanges } from '../change/read-changes.ts';
import { batchesOf, type Excerpt } from './batches.ts';
import { fileDescriber, type ScopedFile } from './files.ts';
import { rulesIn } from './guidance.ts';
import { evenRuns } from './partition.ts';

export interface Scope {
  baseline: Baseline;
  /** The memory files and rules that apply to every file. */
  rules: string[];
  files: ScopedFile[];
  /** The changed files that are no part of the task. */
  leftOut: string[];
  batches: Excerpt[][];
  /** For each reviewer, the numbers of its batches, counted from 1. */
  reviewers: number[][];
}

/** With the files and callers that it opens besides, this is what one context reads with care. */
const BATCHES_PER_REVIEWER = 4;
/** Enough to tell what a deleted file was. */
const LINES_OF_A_DELETED_FILE = 40;
/** "Generated" and "vendored" are guesses, and a small change there may well be made by hand. */
const LINES_OF_A_HAND_EDIT = 60;

export function reviewScope(baseline: Baseline, machine: Machine, earlier?: EarlierWork): Scope {
  const project = new ProjectFiles(baseline.root);
  const rules = rulesIn(baseline.root, machine);
  const describe = fileDescriber(project, rules);
  const changes = readChanges(baseline, project);
  const isLeftOut = ({ path, from = path }: Change): boolean =>
    [path, from].every((name) => earlier?.get(name) === 'untouched');
  const excerpts = changes
    .filter((change) => !isLeftOut(change))
    .map((change) => ({
      file: { ...describe(change), ...(earlier?.has(change.path) && { wasPending: true }) },
      diff: linesToRead(change),
    }));
  const batches = batchesOf(excerpts);
  const numbers = batches.map((_, index) => index + 1);
  return {
    baseline,
    rules: rules.always,
    files: excerpts.map(({ file }) => file),
    leftOut: changes.filter(isLeftOut).map(({ path }) => path),
    batches,
    reviewers: evenRuns(numbers, () => 1, BATCHES_PER_REVIEWER),
  };
}

function linesToRead({ mark, status, lineEnds, diff }: Change): DiffLine[] {
  if (lineEnds && textWithout('+', diff) === textWithout('-', diff)) return [];
  if (mark === 'lockfile' || (mark && diff.length > LINES_OF_A_HAND_EDIT)) return [];
  return status === 'deleted' ? diff.slice(0, LINES_OF_A_DELETED_FILE) : diff;
}

function textWithout(omitted: '+' | '-', diff: readonly DiffLine[]): string {
  return diff.flatMap(({ sign, text }) => (sign === omitted ? [] : text)).join('\n');
}
