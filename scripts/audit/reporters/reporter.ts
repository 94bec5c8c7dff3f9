import type { Checklist, CheckRow } from '../checklist/checklists.ts';
import type { Finding } from '../finding.ts';
import type { FixOutcome } from '../fixing/apply.ts';
import type { Inventory } from '../inventory.ts';
import type { Severity } from '../rule.ts';

export interface Report {
  examined: Inventory;
  findings: readonly Finding[];
  checklists?: readonly Checklist[];
  /** What `--fix` did. */
  fixes?: FixOutcome | undefined;
  /** How many findings the baseline holds back. */
  accepted?: number;
  /** What could not be checked, as sentences. With any, the report is incomplete. */
  gaps?: readonly string[];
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
export function isListed(
  { severity, subject }: Finding,
  { listSuggestions, hasChecklists }: Record<'listSuggestions' | 'hasChecklists', boolean>,
): boolean {
  return severity !== 'suggestion' || listSuggestions || (hasChecklists && subject !== undefined);
}

export function listedFindings(
  { findings, checklists }: Report,
  { listSuggestions }: ReportOptions,
): Finding[] {
  const hasChecklists = checklists !== undefined;
  return findings.filter((finding) => isListed(finding, { listSuggestions, hasChecklists }));
}

export function shownRows({ rows }: Checklist, { onlyFailing }: ReportOptions): CheckRow[] {
  return rows.filter(({ result }) => !onlyFailing || result === 'fail');
}

export function tally(findings: readonly Finding[]): Record<Severity, number> {
  const totals = { error: 0, warning: 0, suggestion: 0 };
  for (const { severity } of findings) totals[severity]++;
  return totals;
}
