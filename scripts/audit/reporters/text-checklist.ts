import { alignColumns, printable } from '../../syntax/terminal.ts';
import { portablePath } from '../../workspace/paths.ts';
import type { Checklist, CheckRow } from '../checklist/checklists.ts';
import { describeGrade, describeResult } from './checklist-words.ts';
import type { Paint } from './paint.ts';
import { describeFinding } from './text-finding.ts';

const STATUS_STYLES = {
  BLOCKED: 'error',
  'READY WITH WARNINGS': 'warning',
  READY: 'pass',
} as const;

/** A component's table, then the findings behind the checks that it fails. */
export function describeChecklist(checklist: Checklist, cwd: string, paint: Paint): string {
  const { path, kind, status, rows } = checklist;
  const [header = '', ...lines] = alignColumns([
    ['Result', 'Check', 'Actual', 'Expected'],
    ...rows.map((row) => [
      describeResult(row),
      [row.code, row.id].filter(Boolean).join(' '),
      printable(row.actual),
      row.expected,
    ]),
  ]);
  return [
    `${paint('bold', printable(portablePath(cwd, path)))} (${kind}): ${paint(STATUS_STYLES[status], status)}`,
    paint('dim', header),
    ...rows.map((row, index) => paintRow(row, lines[index] ?? '', paint)),
    ...describeGrade(checklist).map((line) => `  ${line}`),
    '',
    ...rows.flatMap(({ findings }) =>
      findings.map((finding) => describeFinding(finding, cwd, paint)),
    ),
  ].join('\n');
}

function paintRow({ result, blocks }: CheckRow, line: string, paint: Paint): string {
  if (result === 'fail') return paint(blocks ? 'error' : 'warning', line);
  return result === 'pass' ? line : paint('dim', line);
}
