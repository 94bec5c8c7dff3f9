import { count, series } from '../../syntax/phrases.ts';
import type { Checklist, CheckRow } from '../checklist/checklists.ts';
import type { Finding } from '../finding.ts';
import type { Inventory } from '../inventory.ts';
import { SEVERITIES, type Severity } from '../rule.ts';
import { describeStatuses } from './checklist-words.ts';

export interface Report {
  examined: Inventory;
  findings: readonly Finding[];
  checklists?: readonly Checklist[];
  /** What `--fix` mended. */
  mended?: readonly Finding[];
  /** How many findings the baseline holds back. */
  accepted?: number;
}

export interface ReportOptions {
  /** The sub-command that reports, where it is not the audit. */
  command?: string | undefined;
  /** Paths print relative to this folder. */
  cwd: string;
  colour: boolean;
  listSuggestions: boolean;
  listFiles: boolean;
  /** Whether a checklist's table shows only the checks that fail. */
  onlyFailing: boolean;
}

export type Reporter = (report: Report, options: ReportOptions) => string;

/** Suggestions are listed on request, and where a checklist counts them. */
export function listedFindings(
  { findings, checklists }: Report,
  options: ReportOptions,
): Finding[] {
  const counted = new Set(checklists?.flatMap(({ rows }) => rows.flatMap((row) => row.findings)));
  return findings.filter(
    (finding) =>
      options.listSuggestions || finding.severity !== 'suggestion' || counted.has(finding),
  );
}

export function shownRows({ rows }: Checklist, { onlyFailing }: ReportOptions): CheckRow[] {
  return rows.filter(({ result }) => !onlyFailing || result === 'fail');
}

export function summaryLines({
  examined,
  findings,
  checklists,
  mended,
  accepted,
}: Report): string[] {
  if (examined.size === 0) return [];
  return [
    describeInventory(examined),
    mended && `Fixed ${count(mended.length, 'finding')}.`,
    `Found ${describeTally(findings)}${accepted ? `, beyond the ${accepted} in the baseline` : ''}.`,
    checklists && describeStatuses(checklists),
  ].filter((line) => line !== undefined);
}

export function tally(findings: readonly Finding[]): Record<Severity, number> {
  const totals = { error: 0, warning: 0, suggestion: 0 };
  for (const { severity } of findings) totals[severity]++;
  return totals;
}

/** `2 errors, no warnings and 1 suggestion` */
function describeTally(findings: readonly Finding[]): string {
  const totals = tally(findings);
  return series(
    SEVERITIES.filter((severity) => severity !== 'suggestion' || totals.suggestion > 0).map(
      (severity) => count(totals[severity], severity).replace(/^0 /, 'no '),
    ),
  );
}

/** `Examined 3 files: 2 skills and 1 agent.` */
function describeInventory(examined: Inventory): string {
  const totals = new Map<string, number>();
  for (const noun of examined.values()) totals.set(noun, (totals.get(noun) ?? 0) + 1);
  const kinds = [...totals].sort((a, b) => b[1] - a[1]).map(([noun, total]) => count(total, noun));
  return `Examined ${count(examined.size, 'file')}: ${series(kinds)}.`;
}
