import type { Finding } from '../finding.ts';
import type { Inventory } from '../inventory.ts';
import { count, series } from '../phrases.ts';
import { SEVERITIES, type Severity } from '../rule.ts';

export interface Report {
  examined: Inventory;
  findings: readonly Finding[];
}

export interface ReportOptions {
  /** Paths print relative to this folder. */
  cwd: string;
  colour: boolean;
  listSuggestions: boolean;
  listFiles: boolean;
}

export type Reporter = (report: Report, options: ReportOptions) => string;

export function tally(findings: readonly Finding[]): Record<Severity, number> {
  const totals = { error: 0, warning: 0, suggestion: 0 };
  for (const { severity } of findings) totals[severity]++;
  return totals;
}

/** `2 errors, no warnings and 1 suggestion` */
export function describeTally(findings: readonly Finding[]): string {
  const totals = tally(findings);
  return series(
    SEVERITIES.filter((severity) => severity !== 'suggestion' || totals.suggestion > 0).map(
      (severity) => count(totals[severity], severity).replace(/^0 /, 'no '),
    ),
  );
}

/** `Examined 3 files: 2 skills and 1 agent.` */
export function describeInventory(examined: Inventory): string {
  const totals = new Map<string, number>();
  for (const noun of examined.values()) totals.set(noun, (totals.get(noun) ?? 0) + 1);
  const kinds = [...totals].sort((a, b) => b[1] - a[1]).map(([noun, total]) => count(total, noun));
  return `Examined ${count(examined.size, 'file')}: ${series(kinds)}.`;
}
