import { count, quote, series, truncated } from '../../syntax/phrases.ts';
import { printable } from '../../syntax/terminal.ts';
import { portablePath } from '../../workspace/paths.ts';
import type { Checklist, CheckRow } from '../checklist/checklists.ts';
import type { Finding } from '../finding.ts';
import type { FixOutcome } from '../fixing/apply.ts';
import type { Revival } from '../fixing/revivals.ts';
import type { Inventory } from '../inventory.ts';
import { SEVERITIES, type Severity } from '../rule.ts';
import { describeStatuses } from './checklist-words.ts';

const MAX_SHOWN_RULES = 5;

export interface Report {
  examined: Inventory;
  findings: readonly Finding[];
  checklists?: readonly Checklist[];
  /** What `--fix` did. */
  fixes?: FixOutcome | undefined;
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

export function summaryLines(report: Report, cwd: string): string[] {
  const { examined, findings, checklists, fixes, accepted } = report;
  if (examined.size === 0) return [];
  return [
    describeInventory(examined),
    ...(fixes ? describeFixes(fixes, cwd) : []),
    `Found ${describeTally(findings)}${accepted ? `, beyond the ${accepted} in the baseline` : ''}.`,
    checklists && describeStatuses(checklists),
  ].filter((line) => line !== undefined);
}

function describeFixes({ fixed, changedPaths, revivals }: FixOutcome, cwd: string): string[] {
  return [
    `Fixed ${count(fixed.length, 'finding')}.`,
    ...changedPaths.map((path) => `Changed ${printable(portablePath(cwd, path))}.`),
    ...revivals.map((revival) => describeRevival(revival, cwd)),
  ];
}

export function describeRevival({ path, allowRules, hooks }: Revival, cwd: string): string {
  const rules = series(truncated(allowRules.map(quote), MAX_SHOWN_RULES));
  const parts = [
    hooks && 'hooks',
    allowRules.length > 0 && `${count(allowRules.length, 'allow rule')} (${rules})`,
  ].filter((part) => part !== false);
  return printable(
    `The fix turns on ${series(parts)} that did not work in ${portablePath(cwd, path)}. Check that you want this.`,
  );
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
