// Orders the lines of a long output by how much they help to mend the failure.
import type { LineKind } from './line-kinds.ts';

export interface OutputLine {
  text: string;
  kind: LineKind;
}

const LAST_LINES = 2;
const SUMMARY_LINES = 4;
const LINES_AFTER = 20;
const LINES_BEFORE = 2;
const MAX_ALIKE = 3;
/** No digest has room for more. */
const MAX_REPORTS = 200;

/** A line's cost grows by 1 with each line between it and its report. The cheapest are kept. */
const COSTS = { nextReport: 2, repeatedReport: 12, lineBefore: 4, hint: 25 };

type Offer = [index: number, cost: number];

/** The indexes of the lines that are worth showing, the most useful first. */
export function rankLines(lines: readonly OutputLine[]): number[] {
  const indexesOf = (...kinds: LineKind[]): number[] =>
    lines.flatMap(({ kind }, index) => (kinds.includes(kind) ? index : []));
  const telling = indexesOf('summary', 'failure', 'hint', 'other');
  const failures = indexesOf('failure');
  const offers: Offer[] = [
    ...telling.slice(-LAST_LINES).map((index): Offer => [index, 0]),
    ...indexesOf('summary')
      .slice(-SUMMARY_LINES)
      .map((index): Offer => [index, 0]),
    ...reports(lines, failures, 0),
    ...reports(lines, indexesOf('hint'), failures.length > 0 ? COSTS.hint : 0),
    // With no failure to go by, the end says most, and then the start.
    ...(failures.length > 0 ? [] : filler(telling)),
  ];
  const ranked = offers.sort(([, a], [, b]) => a - b).map(([index]) => index);
  return [...new Set(ranked)];
}

/** Earlier reports come first, as later ones often follow from them. So do those that say something new. */
function reports(lines: readonly OutputLine[], indexes: number[], baseCost: number): Offer[] {
  const repeats = new Map<string, number>();
  const costed = indexes.map((index): Offer => {
    const shape = shapeOf(lines[index]);
    const repeat = repeats.get(shape) ?? 0;
    repeats.set(shape, repeat + 1);
    return [index, baseCost + repeats.size * COSTS.nextReport + repeat * COSTS.repeatedReport];
  });
  return costed
    .sort(([, a], [, b]) => a - b)
    .slice(0, MAX_REPORTS)
    .flatMap(([index, cost]) => withContext(lines, index, cost));
}

function withContext(lines: readonly OutputLine[], index: number, cost: number): Offer[] {
  const after = neighbours(lines, index, 1, LINES_AFTER);
  const before = neighbours(lines, index, -1, LINES_BEFORE);
  return [
    [index, cost],
    ...headingOf(lines, index).map((at): Offer => [at, cost]),
    ...after.map((at, distance): Offer => [at, cost + distance + 1]),
    ...before.map((at, distance): Offer => [at, cost + (distance + 1) * COSTS.lineBefore]),
  ];
}

/** A report reaches no further than a passing test or the next report. */
function neighbours(
  lines: readonly OutputLine[],
  from: number,
  step: number,
  most: number,
): number[] {
  const found: number[] = [];
  for (let at = from + step; found.length < most; at += step) {
    const kind = lines[at]?.kind;
    if (kind === undefined || kind === 'pass' || kind === 'failure') break;
    if (kind !== 'noise') found.push(at);
  }
  const shapes = found.map((at) => shapeOf(lines[at]));
  const isChatter = (rank: number): boolean =>
    rank >= MAX_ALIKE && shapes.slice(rank - MAX_ALIKE, rank).every((one) => one === shapes[rank]);
  return found.filter((_, rank) => !isChatter(rank));
}

/** The same for lines that differ only in their numbers. */
function shapeOf(line: OutputLine | undefined): string {
  return line?.text.replace(/[\d ]+/g, ' ') ?? '';
}

/** Linters name a file once, and indent its problems under it. */
function headingOf(lines: readonly OutputLine[], index: number): number[] {
  let at = index;
  while (/^\s/.test(lines[at]?.text ?? '')) at--;
  return lines[at]?.kind === 'other' ? [at] : [];
}

function filler(indexes: number[]): Offer[] {
  return [
    ...indexes
      .slice(-MAX_REPORTS)
      .reverse()
      .map((index, distance): Offer => [index, distance]),
    ...indexes.slice(0, MAX_REPORTS).map((index, distance): Offer => [index, distance * 3]),
  ];
}
