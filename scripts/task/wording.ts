// The paragraphs in which a task is shown, each as its lines. The command line and the hooks share them.
import { count } from '../syntax/phrases.ts';
import { alignColumns, printable } from '../syntax/terminal.ts';
import type { Remark } from '../workspace/task/verdict.ts';
import type { ChangedFile } from './diff-summary.ts';
import type { TaskReport } from './report.ts';
import type { Section } from './scratchpad.ts';

export function pageOf(paragraphs: string[][]): string {
  return paragraphs
    .filter((lines) => lines.length > 0)
    .map((lines) => lines.join('\n'))
    .join('\n\n');
}

export function listed(title: string, items: readonly string[]): string[] {
  return items.length > 0 ? [`${title}:`, ...items.map((item) => `  - ${item}`)] : [];
}

export function briefLines({ id, brief }: TaskReport): string[] {
  return [
    `Task ${id}: ${brief.outcome}`,
    ...listed('Criteria', brief.criteria),
    ...listed('Out of scope', brief.outOfScope),
  ];
}

export function changeLines({ changes, next }: TaskReport, maxFiles: number): string[] {
  if (!changes) return next === null ? [] : ['Changes: not known outside a git repository'];
  if (changes.length === 0) return ['Changes: none'];
  const total = (key: 'added' | 'removed'): number =>
    changes.reduce((sum, file) => sum + file[key], 0);
  const more = changes.length - maxFiles;
  return [
    `Changes: ${count(changes.length, 'file')}, +${total('added')} -${total('removed')}`,
    ...alignColumns(changes.slice(0, maxFiles).map(fileRow)),
    ...(more > 0 ? [`  and ${more} more`] : []),
  ];
}

function fileRow({ path, added, removed, isDeleted }: ChangedFile): string[] {
  return [printable(path), `+${added} -${removed}`, isDeleted ? 'deleted' : ''];
}

export function verdictLine({ verdict, rounds }: TaskReport): string {
  if (!verdict) return 'Verdict: none yet';
  const source = verdict.source === 'hand' ? ', by hand' : '';
  const stale = verdict.isStale ? ' (stale: the files or the brief have changed since)' : '';
  return `Verdict: ${verdict.verdict} in round ${rounds}${source}${stale}`;
}

export function verdictLines(report: TaskReport): string[] {
  const { summary = '', criteria = [], findings = [] } = report.verdict ?? {};
  const unmet = criteria.filter(({ met }) => !met);
  const details = [
    ...(summary ? [summary] : []),
    ...unmet.map(({ criterion, evidence }) => `unmet: ${criterion} (${evidence})`),
    ...findings.map(findingLine),
  ];
  return [verdictLine(report), ...details.map((line) => `  ${line}`)];
}

function findingLine({ severity, file, line, message }: Remark): string {
  return `${severity}: ${printable(file)}${line === undefined ? '' : `:${line}`} ${message}`;
}

export function nextLines({ phase, next, question, reason }: TaskReport): string[] {
  if (next === null) return [`This task is ${phase}${reason ? `: ${reason}` : '.'}`];
  return [...(question === null ? [] : [`Question: ${question}`]), `Next: ${next}`];
}

export function sectionLines({ name, text }: Section): string[] {
  return [`## ${name}`, text];
}

export function archiveLines(archived: readonly Section[]): string[] {
  if (archived.length === 0) return [];
  return [`${count(archived.length, 'older section')} archived: \`claire task show --archive\`.`];
}
