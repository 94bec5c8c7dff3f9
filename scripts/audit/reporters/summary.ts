// The lines that end a report: what was examined, fixed and found.
import { count, quote, series, truncated } from '../../syntax/phrases.ts';
import { visible } from '../../syntax/terminal.ts';
import { portablePath } from '../../workspace/paths.ts';
import { isGap } from '../finding.ts';
import type { FixOutcome } from '../fixing/apply.ts';
import type { Revival } from '../fixing/revivals.ts';
import type { Inventory } from '../inventory.ts';
import { describeStatuses } from './checklist-words.ts';
import { tally, type Report } from './reporter.ts';

const MAX_SHOWN_RULES = 5;

export function summaryLines(report: Report, cwd: string): string[] {
  const { examined, checklists, fixes } = report;
  if (examined.size === 0) return [];
  return [
    describeInventory(examined),
    ...(fixes ? describeFixes(fixes, cwd) : []),
    describeTotals(report),
    ...(checklists ? [describeStatuses(checklists)] : []),
  ];
}

/** `Examined 3 files: 2 skills and 1 agent.` */
function describeInventory(examined: Inventory): string {
  const totals = new Map<string, number>();
  for (const noun of examined.values()) totals.set(noun, (totals.get(noun) ?? 0) + 1);
  const kinds = [...totals].sort((a, b) => b[1] - a[1]).map(([noun, total]) => count(total, noun));
  return `Examined ${count(examined.size, 'file')}: ${series(kinds)}.`;
}

function describeFixes({ fixed, changedPaths, revivals }: FixOutcome, cwd: string): string[] {
  return [
    `Fixed ${count(fixed.length, 'finding')}.`,
    ...changedPaths.map((path) => `Changed ${visible(portablePath(cwd, path))}.`),
    ...revivals.map((revival) => describeRevival(revival, cwd)),
  ];
}

export function describeRevival({ path, allowRules, hooks }: Revival, cwd: string): string {
  const rules = series(truncated(allowRules.map(quote), MAX_SHOWN_RULES));
  const parts = [
    hooks && 'hooks',
    allowRules.length > 0 && `${count(allowRules.length, 'allow rule')} (${rules})`,
  ].filter((part) => part !== false);
  return visible(
    `The fix turns on ${series(parts)} that did not work in ${portablePath(cwd, path)}. Check that you want this.`,
  );
}

/** "No errors" is said only after a complete run, and never beside a check that fails. */
function describeTotals({ findings, checklists = [], accepted, gaps = [] }: Report): string {
  const { error, warning, suggestion } = tally(findings);
  const baseline = accepted ? `, beyond the ${accepted} in the baseline` : '';
  const failed = checklists.flatMap(({ rows }) => rows.filter(({ result }) => result === 'fail'));
  const isIncomplete = gaps.length > 0 || findings.some(isGap);
  if (!isIncomplete && failed.length === 0) {
    const totals = [count(error, 'error'), count(warning, 'warning')];
    if (suggestion > 0) totals.push(count(suggestion, 'suggestion'));
    return `Found ${series(totals.map((total) => total.replace(/^0 /, 'no ')))}${baseline}.`;
  }

  const blocking = failed.filter(({ blocks }) => blocks).length;
  const totals = [
    error > 0 && count(error, 'error'),
    warning > 0 && count(warning, 'warning'),
    suggestion > 0 && failed.length === 0 && count(suggestion, 'suggestion'),
  ].filter((total) => total !== false);
  const checks = [
    blocking > 0 && `${blocking} blocking`,
    failed.length > blocking && `${failed.length - blocking} with a warning`,
  ].filter((total) => total !== false);
  return [
    isIncomplete && 'This report is incomplete: not everything could be checked.',
    totals.length > 0 && `Found ${series(totals)}${baseline}.`,
    checks.length > 0 && `Failed checks: ${series(checks)}.`,
  ]
    .filter(Boolean)
    .join(' ');
}
