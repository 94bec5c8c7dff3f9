// For a pull-request comment, a job summary or a saved report.
import { visible } from '../../syntax/terminal.ts';
import { portablePath } from '../../workspace/paths.ts';
import type { Checklist } from '../checklist/checklists.ts';
import type { Finding } from '../finding.ts';
import { describeGrade, describeResult } from './checklist-words.ts';
import { listedFindings, shownRows, type Reporter, type ReportOptions } from './reporter.ts';
import { summaryLines } from './summary.ts';

export const markdown: Reporter = (report, options) => {
  const findings = listedFindings(report, options);
  const blocks = [
    `# claire ${options.command ?? 'audit'}`,
    summaryLines(report, options.cwd).map(escape).join(' '),
    ...(report.gaps ?? []).map(escape),
    ...(findings.length > 0 ? ['## Findings', findingsTable(findings, options.cwd)] : []),
    ...(report.checklists ?? []).flatMap((checklist) => checklistBlocks(checklist, options)),
  ];
  return `${blocks.join('\n\n')}\n`;
};

function findingsTable(findings: readonly Finding[], cwd: string): string {
  const rows = findings.map(({ severity, rule, path, line, column, message }) => [
    severity,
    `${escape(portablePath(cwd, path))}:${line}:${column}`,
    `\`${rule}\``,
    escape(message),
  ]);
  return table(['Severity', 'Place', 'Rule', 'Finding'], rows);
}

function checklistBlocks(checklist: Checklist, options: ReportOptions): string[] {
  const rows = shownRows(checklist, options).map((row) => [
    [row.code, `\`${row.id}\``].filter(Boolean).join(' '),
    describeResult(row),
    escape(row.actual),
    escape(row.expected),
  ]);
  return [
    `## ${escape(portablePath(options.cwd, checklist.path))}: ${checklist.status}`,
    ...(rows.length > 0 ? [table(['Check', 'Result', 'Actual', 'Expected'], rows)] : []),
    ...describeGrade(checklist).map(escape),
  ];
}

function table(header: string[], rows: string[][]): string {
  return [header, header.map(() => '---'), ...rows]
    .map((cells) => `| ${cells.join(' | ')} |`)
    .join('\n');
}

/** Keeps text from becoming markup, HTML, mathematics or a mention of someone. */
function escape(text: string): string {
  return visible(text)
    .replace(/[\\`*_[\]|~$#]/g, '\\$&')
    .replace(/[&<>]/g, (character) => `&#${character.charCodeAt(0)};`)
    .replaceAll('@', '@&#8203;');
}
