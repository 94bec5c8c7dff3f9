import { painter } from '../../../audit/reporters/paint.ts';
import { LAYERS, type ContextReport, type Listing } from '../../../context/report.ts';
import { figure, LAYER_WORDS } from '../../../context/words.ts';
import { count } from '../../../syntax/phrases.ts';
import { alignColumns, printable } from '../../../syntax/terminal.ts';
import { itemRows, SHORT_LIST } from './item-rows.ts';

const HEADER = [' tokens', ' lines', 'from', 'what', 'why'];

export function describeContext(
  report: ContextReport,
  { colour, all }: { colour: boolean; all: boolean },
): string {
  const paint = painter(colour);
  const section = (title: string, rows: string[][], header: string[][] = []): string[] => {
    const table = alignColumns([...header, ...rows].map((row) => row.map(printable)));
    return rows.length === 0 ? [] : [paint('bold', printable(title)), ...table, ''];
  };
  const layers = LAYERS.flatMap((layer) => {
    const items = report.items.filter((item) => item.layer === layer);
    const title = `${LAYER_WORDS[layer].title}: ${tokens(report.totals[layer].tokens)}`;
    if (layer !== 'by-path' || !report.for) return section(title, itemRows(items, all), [HEADER]);
    const added = items.filter(({ triggered }) => triggered);
    const others = items.filter(({ triggered }) => !triggered);
    return [
      ...section(`After reading ${report.for.path}`, itemRows(added, all), [HEADER]),
      ...section('By path, for other files', itemRows(others, all), [HEADER]),
    ];
  });
  const savings = report.savings.flatMap((saving) => [
    [figure(saving.tokens).padStart(7), saving.subject],
    ['', saving.advice],
  ]);
  return [
    ...layers,
    ...section('Listings', report.listings.filter(({ entries }) => entries > 0).map(listingRow)),
    ...section('On disk, never loaded', fileRows(report.neverLoaded, all)),
    ...section('Not measured', fileRows(report.unmeasured ?? [], all)),
    ...section('Biggest savings, in tokens', savings),
    ...summary(report).map(printable),
    '',
  ].join('\n');
}

function tokens(number: number): string {
  return `about ${figure(number)} ${number === 1 ? 'token' : 'tokens'}`;
}

function listingRow({ of, entries, characters, budget }: Listing): string[] {
  const size = `${count(entries, of.slice(0, -1))}, ${figure(characters)} characters`;
  if (budget === undefined) return [size];
  const verdict = characters > budget ? ': some are listed by name only' : '';
  return [`${size} of the ${figure(budget)} that there is room for${verdict}`];
}

function fileRows(files: { path: string; reason: string }[], all: boolean): string[][] {
  const rows = files.map(({ path, reason }) => [path, reason]);
  if (all || rows.length <= SHORT_LIST + 1) return rows;
  return [...rows.slice(0, SHORT_LIST), [`${rows.length - SHORT_LIST} more`, '--all lists them']];
}

function summary({ totals, for: file, budget, unmeasured = [] }: ContextReport): string[] {
  const { always } = totals;
  const withoutTokens =
    unmeasured.length > 0
      ? 'What this setup adds to a conversation is unknown: see "Not measured".'
      : 'No instructions, skills or agents are added to a conversation that starts here.';
  const lines = [
    always.tokens === 0
      ? withoutTokens
      : `This set-up adds ${tokens(always.tokens)} to every request (an estimate).`,
  ];
  if (file) {
    lines.push(`Reading ${file.path} adds ${file.tokens === 0 ? 'nothing' : tokens(file.tokens)}.`);
  }
  if (budget) {
    const margin = figure(Math.abs(budget.limit - budget.tokens));
    const side = budget.exceeded ? 'over' : 'under';
    lines.push(`That is ${margin} ${side} the budget of ${figure(budget.limit)}.`);
  }
  return lines;
}
