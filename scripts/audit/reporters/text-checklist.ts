import { alignColumns, visible } from '../../syntax/terminal.ts';
import { portablePath } from '../../workspace/paths.ts';
import type { Checklist, CheckRow } from '../checklist/checklists.ts';
import { describeGrade, describeResult, getCheckName } from './checklist-words.ts';
import { painter, type Paint } from './paint.ts';
import { shownRows, type ReportOptions } from './reporter.ts';
import { describeFindings } from './text-finding.ts';

const STATUS_STYLES = {
  BLOCKED: 'error',
  'READY WITH WARNINGS': 'warning',
  READY: 'pass',
} as const;

/** A component's table, then the findings behind the checks that it fails, blockers first. */
export function describeChecklist(checklist: Checklist, options: ReportOptions): string {
  const { cwd } = options;
  const { path, kind, status } = checklist;
  const paint = painter(options.colour);
  const rows = shownRows(checklist, options);
  const [header = '', ...lines] = alignColumns([
    ['Result', 'Check', 'Actual', 'Expected'],
    ...rows.map((row) => [
      describeResult(row),
      getCheckName(row),
      visible(row.actual),
      row.expected,
    ]),
  ]);
  return [
    `${paint('bold', visible(portablePath(cwd, path)))} (${kind}): ${paint(STATUS_STYLES[status], status)}`,
    ...(rows.length > 0 ? [paint('dim', header)] : []),
    ...rows.map((row, index) => paintRow(row, lines[index] ?? '', paint)),
    ...describeGrade(checklist).map((line) => `  ${line}`),
    '',
    ...rows
      .toSorted((a, b) => Number(b.blocks) - Number(a.blocks))
      .flatMap(({ findings, blocks }) => describeFindings(findings, { ...options, blocks })),
  ].join('\n');
}

function paintRow({ result, blocks }: CheckRow, line: string, paint: Paint): string {
  if (result === 'fail') return paint(blocks ? 'error' : 'warning', line);
  return result === 'pass' ? line : paint('dim', line);
}
