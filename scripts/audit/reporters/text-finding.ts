// A finding in the terminal. Findings with one cause are one entry, which lists the other places.
import { maskFor, valuesOf } from '../../secrets/mask.ts';
import { applyEdits } from '../../syntax/edit.ts';
import { truncated } from '../../syntax/phrases.ts';
import { lineAround } from '../../syntax/span.ts';
import { visible } from '../../syntax/terminal.ts';
import { portablePath } from '../../workspace/paths.ts';
import { groupByCause, type Finding } from '../finding.ts';
import type { Change } from '../fix.ts';
import { secretsIn } from '../subjects/secrets.ts';
import { excerptOf } from './excerpt.ts';
import { painter } from './paint.ts';
import type { ReportOptions } from './reporter.ts';

const MAX_SHOWN_FIX = 100;
const MAX_OTHER_PLACES = 20;

interface EntryOptions extends Pick<ReportOptions, 'cwd' | 'colour'> {
  /** Whether the findings fail a check that blocks publishing. */
  blocks?: boolean;
  maxPlaces?: number;
}

/** One entry for each cause, in the order of the findings. */
export function describeFindings(findings: readonly Finding[], options: EntryOptions): string[] {
  return groupByCause(findings).flatMap(([first, ...others]) =>
    first ? describeEntry(first, others, options) : [],
  );
}

function describeEntry(finding: Finding, others: Finding[], options: EntryOptions): string {
  const { severity, rule, message, fix } = finding;
  const { cwd, blocks = false, maxPlaces = MAX_OTHER_PLACES } = options;
  const paint = painter(options.colour);
  const getPlace = ({ path, line, column }: Finding): string =>
    `${visible(portablePath(cwd, path))}:${line}:${column}`;

  const label = blocks && severity !== 'error' ? `${severity}, blocks publishing` : severity;
  const lines = [
    `${paint('bold', getPlace(finding))}  ${paint(severity, label)}  ${paint('dim', rule)}`,
    `  ${visible(message)}`,
  ];
  const excerpt = excerptOf(finding);
  if (excerpt) {
    const line = String(finding.line);
    const gutter = (label: string): string => paint('dim', `  ${label.padStart(line.length)} |`);
    lines.push(
      `${gutter(line)} ${excerpt.line}`,
      `${gutter('')} ${paint(severity, excerpt.carets)}`,
    );
  }
  if (fix && !fix.safe)
    lines.push(paint('dim', `  --fix-unsafe ${visible(describeChange(fix.change, cwd))}`));
  if (others.length > 0) {
    const rest = others.length > maxPlaces ? ', which --format json lists' : '';
    lines.push(`  Also at ${truncated(others.map(getPlace), maxPlaces).join(',\n    ')}${rest}`);
  }
  return `${lines.join('\n')}\n`;
}

function describeChange(change: Change, cwd: string): string {
  if (change.kind === 'move') return `moves it to ${portablePath(cwd, change.to)}`;
  const seeDiff = 'can fix this; add --diff to see how.';
  if (change.kind !== 'edit') return seeDiff;
  const [edit, ...others] = change.edits;
  if (!edit || others.length > 0 || edit.text === '') return seeDiff;
  const { text } = change.file;
  if (`${text.slice(edit.span.start, edit.span.end)}${edit.text}`.includes('\n')) return seeDiff;
  const fixed = applyEdits(text, [edit]);
  const { start, end } = lineAround(fixed, edit.span.start);
  const line = fixed.slice(start, end).trim();
  if (line.length > MAX_SHOWN_FIX) return seeDiff;
  return `writes: ${maskFor(valuesOf(text, secretsIn(change.file)))(line)}`;
}
