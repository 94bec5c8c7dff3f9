import { maskFor, valuesOf } from '../../secrets/mask.ts';
import { applyEdits } from '../../syntax/edit.ts';
import { lineAround } from '../../syntax/span.ts';
import { printable } from '../../syntax/terminal.ts';
import { portablePath } from '../../workspace/paths.ts';
import type { Finding } from '../finding.ts';
import type { Change } from '../fix.ts';
import { secretsIn } from '../subjects/secrets.ts';
import { excerptOf } from './excerpt.ts';
import type { Paint } from './paint.ts';

const MAX_SHOWN_FIX = 100;

export function describeFinding(
  finding: Finding,
  cwd: string,
  paint: Paint,
  blocks = false,
): string {
  const { severity, rule, path, line, column, message, fix } = finding;
  const place = `${printable(portablePath(cwd, path))}:${line}:${column}`;
  const label = blocks && severity !== 'error' ? `${severity}, blocks publishing` : severity;
  const lines = [
    `${paint('bold', place)}  ${paint(severity, label)}  ${paint('dim', rule)}`,
    `  ${printable(message)}`,
  ];
  const excerpt = excerptOf(finding);
  if (excerpt) {
    const gutter = (label: string): string =>
      paint('dim', `  ${label.padStart(String(line).length)} |`);
    lines.push(
      `${gutter(String(line))} ${excerpt.line}`,
      `${gutter('')} ${paint(severity, excerpt.carets)}`,
    );
  }
  if (fix && !fix.safe)
    lines.push(paint('dim', `  --fix-unsafe ${printable(describeChange(fix.change, cwd))}`));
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
