// Cuts a change into batches of like size, each of which Claude Code shows whole as a Bash result.
import { printable } from '../../syntax/terminal.ts';
import { groupBy } from '../../workspace/group-by.ts';
import type { DiffLine } from '../change/change.ts';
import type { ScopedFile } from './files.ts';
import { evenRuns } from './partition.ts';

/** A file's diff, or one part of a diff that is too long for a batch. */
export interface Excerpt {
  file: ScopedFile;
  part?: { number: number; of: number };
  diff: DiffLine[];
}

/** Claude Code cuts a result at 30,000 characters, and a batch has a heading too. */
const BATCH_CHARACTERS = 25_000;
/** What a printed line and a file's heading take besides their text. */
const MARGIN = { line: 9, file: 90 };
/** Even a one-line change takes thought, which keeps a batch to 20 such files. */
const LEAST_WEIGHT = BATCH_CHARACTERS / 20;
/** A longer line is cut when it is shown. */
export const MAX_LINE = 1000;

export function batchesOf(excerpts: readonly Excerpt[]): Excerpt[][] {
  const units = relatedGroups(excerpts).flatMap((group) =>
    weightOfAll(group) <= BATCH_CHARACTERS ? [group] : group.flatMap(partsOf).map((part) => [part]),
  );
  return evenRuns(units, weightOfAll, BATCH_CHARACTERS).map((run) => run.flat());
}

/** In the order of their paths, which keeps a folder together, but a test follows its source. */
function relatedGroups(excerpts: readonly Excerpt[]): Excerpt[][] {
  const sourcesOf = groupBy(
    excerpts.map(({ file }) => file),
    ({ tests }) => tests,
  );
  const leaderOf = ({ file: { path } }: Excerpt): string => {
    const sources = sourcesOf.get(path) ?? [];
    return (sources.find(({ tests }) => tests[0] === path) ?? sources[0])?.path ?? path;
  };
  const groups = groupBy(excerpts, (excerpt) => [leaderOf(excerpt)]);
  return excerpts.flatMap((leader) => {
    const group = groups.get(leader.file.path);
    if (!group) return [];
    return [[...group.filter((one) => one === leader), ...group.filter((one) => one !== leader)]];
  });
}

function partsOf(excerpt: Excerpt): Excerpt[] {
  if (weightOf(excerpt) <= BATCH_CHARACTERS) return [excerpt];
  const { file, diff } = excerpt;
  // Parts of half a batch leave room to fill the batches evenly.
  return evenRuns(diff, weightOfLine, BATCH_CHARACTERS / 2).map((lines, index, all) => ({
    file,
    part: { number: index + 1, of: all.length },
    diff: lines,
  }));
}

function weightOfAll(excerpts: readonly Excerpt[]): number {
  return excerpts.reduce((sum, excerpt) => sum + weightOf(excerpt), 0);
}

function weightOf({ file: { path, from, rules, tests }, diff }: Excerpt): number {
  const heading = MARGIN.file + [path, from, ...rules, ...tests].join(', ').length;
  const printed = diff.reduce((sum, line) => sum + weightOfLine(line), heading);
  return diff.length === 0 ? printed : Math.max(printed, LEAST_WEIGHT);
}

function weightOfLine({ text }: DiffLine): number {
  return MARGIN.line + Math.min(printable(text).length, MAX_LINE);
}
