import { painter } from '../../../audit/reporters/paint.ts';
import type { Status } from '../../../probe/judge.ts';
import type { Listing } from '../../../probe/observation.ts';
import { printable } from '../../../syntax/terminal.ts';
import type { Cited, Item, ProbeReport } from './report.ts';

const LISTINGS: Record<Listing, string> = {
  described: 'listed with its description',
  cut: 'listed, but its description is cut',
  'name-only': 'listed by name only',
  unlisted: 'not listed to the model',
};

const KIND_WIDTH = 'output-style'.length;

export function describeProbe(report: ProbeReport, colour: boolean): string {
  const paint = painter(colour);
  const section = (title: string, style: 'bold' | 'error', lines: string[]): string[] =>
    lines.length === 0 ? [] : [paint(style, title), ...lines.map((l) => `  ${printable(l)}`), ''];
  const items = (status: Status): string[] =>
    report.items.filter((item) => item.status === status).flatMap(linesOf);
  return [
    ...section('Loaded', 'bold', items('loaded')),
    ...section('On disk, not loaded at start', 'bold', items('idle')),
    ...section('Not checked: this run could not tell', 'bold', items('unchecked')),
    ...section('Not checked: links that lead out of the repository', 'bold', report.linksOut),
    ...section('Should load, and does not', 'error', items('broken')),
    ...section(
      'Not probed, but rejected according to the audit',
      'error',
      report.rejected.map(quote),
    ),
    ...section('Not as claire predicted', 'error', items('mispredicted')),
    ...summaryOf(report).map(printable),
    '',
  ].join('\n');
}

function linesOf(item: Item): string[] {
  const label = item.status === 'loaded' ? (item.name ?? item.file) : item.file;
  const head = `${item.kind.padEnd(KIND_WIDTH)}  ${label}  ${noteOn(item)}`.trimEnd();
  return item.finding ? [head, `  ${quote(item.finding)}`] : [head];
}

function noteOn({ status, predicted, loaded, listing }: Item): string {
  if (status === 'loaded') return listing ? `(${LISTINGS[listing]})` : '';
  if (status === 'unchecked') return `(predicted: ${predicted.loads})`;
  if (status !== 'mispredicted') return `(${predicted.reason})`;
  if (!loaded) return `did not load, though ${predicted.reason}`;
  if (predicted.loads !== 'at-start' || !listing) return `loaded, though ${predicted.reason}`;
  return `is ${LISTINGS[listing]}`;
}

function quote({ file, line, message, rule }: Cited): string {
  return `${file}:${line} ${message} [${rule}]`;
}

function summaryOf({ items, build, tablesBuild, otherErrors }: ProbeReport): string[] {
  const count = (status: Status): number => items.filter((item) => item.status === status).length;
  const counts = `${count('loaded')} loaded, ${count('broken')} broken, ${count('mispredicted')} mispredicted, ${count('unchecked')} not checked.`;
  const isOutdated = count('mispredicted') > 0 && build !== tablesBuild;
  return [
    items.length > 0 ? counts : 'There is no memory file, rule, component or plugin here to load.',
    `Claude Code ${build ?? 'of an unknown build'} ran; claire's tables are for ${tablesBuild}.`,
    isOutdated ? 'The builds differ: where they disagree, trust this run over the audit.' : '',
    'Hooks, servers and most settings were left out.',
    otherErrors > 0 ? `"claire audit" finds more errors: ${otherErrors}.` : '',
  ].filter(Boolean);
}
