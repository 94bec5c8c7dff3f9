// Sorts an audit's measurements and findings into one checklist for each component.
import { dirname } from 'node:path';
import { count } from '../../syntax/phrases.ts';
import { groupBy } from '../../workspace/group-by.ts';
import { upFrom } from '../../workspace/paths.ts';
import type { Measured } from '../engine.ts';
import type { Finding } from '../finding.ts';
import type { Inventory } from '../inventory.ts';
import type { Severity } from '../rule.ts';
import { LETTER_GRADES, type CheckInfo, type LetterGrade, type Metrics } from './check.ts';

export interface CheckRow extends CheckInfo {
  /** A rule's id, or `errors` or `warnings` for all the findings that belong to no check. */
  id: string;
  result: 'pass' | 'fail' | 'not-applicable';
  actual: string;
  findings: Finding[];
}

export interface Checklist {
  path: string;
  kind: string;
  status: 'BLOCKED' | 'READY WITH WARNINGS' | 'READY';
  /** Only for settings. */
  grade: LetterGrade | undefined;
  rows: CheckRow[];
  metrics: Metrics;
}

interface Results {
  examined: Inventory;
  measurements: readonly Measured[];
  /** Those left after claire.yaml, comments and the baseline have had their say. */
  findings: readonly Finding[];
}

/** A file without checks of its own, such as a manifest, gets a list only when it has findings. */
export function checklistsOf({ examined, measurements, findings }: Results): Checklist[] {
  const measuredByPath = groupBy(measurements, ({ path }) => [path]);
  const ownerOf = ownerFinder(examined);
  const findingsByOwner = groupBy(findings, (finding) => [ownerOf(finding)]);
  return [...examined]
    .filter(([path]) => measuredByPath.has(path) || findingsByOwner.has(path))
    .sort(([a], [b]) => (a < b ? -1 : 1))
    .map(([path, kind]) =>
      checklistOf(path, kind, measuredByPath.get(path) ?? [], findingsByOwner.get(path) ?? []),
    );
}

function checklistOf(path: string, kind: string, all: Measured[], findings: Finding[]): Checklist {
  // A file that two targets reach is measured twice.
  const measured = [...new Map(all.map((entry) => [entry.rule, entry])).values()];
  const unlisted = findings.filter(({ rule }) => !measured.some((entry) => entry.rule === rule));
  const rows = [
    severityRow('error', unlisted),
    severityRow('warning', unlisted),
    ...measured.map((entry) => checkRow(entry, findings)),
  ];
  const failed = rows.filter(({ result }) => result === 'fail');
  const isBlocked = failed.some(({ blocks }) => blocks);
  return {
    path,
    kind,
    status: isBlocked ? 'BLOCKED' : failed.length > 0 ? 'READY WITH WARNINGS' : 'READY',
    grade: measured.some(({ check }) => check.capsGradeAt) ? gradeOf(failed) : undefined,
    rows,
    metrics: Object.fromEntries(measured.flatMap(({ metrics = {} }) => Object.entries(metrics))),
  };
}

function checkRow(measured: Measured, all: Finding[]): CheckRow {
  const { rule, check, actual, problems, failsThrough } = measured;
  const findings = all.filter((finding) => finding.rule === rule);
  const row = { ...check, id: rule, actual, findings };
  if (findings.length > 0 || all.some((finding) => failsThrough?.includes(finding.rule))) {
    return {
      ...row,
      result: 'fail',
      blocks: check.blocks || findings.some(({ severity }) => severity === 'error'),
    };
  }
  if (problems?.length === 0 && !failsThrough) return { ...row, result: 'pass' };
  return {
    ...row,
    result: 'not-applicable',
    actual: problems ? `${actual} (not counted)` : actual,
  };
}

function severityRow(severity: 'error' | 'warning', all: Finding[]): CheckRow {
  // What was not checked is not ready, however the finding is graded.
  const getSeverity = (finding: Finding): Severity =>
    finding.rule === 'file-unreadable' && finding.severity === 'suggestion'
      ? 'warning'
      : finding.severity;
  const findings = all.filter((finding) => getSeverity(finding) === severity);
  const isVoid = findings.some(({ loses }) => loses === 'everything');
  return {
    id: `${severity}s`,
    expected: `no other ${severity}s`,
    blocks: severity === 'error',
    capsGradeAt: severity === 'warning' ? 'B' : isVoid ? 'F' : 'D',
    result: findings.length > 0 ? 'fail' : 'pass',
    actual: findings.length > 0 ? count(findings.length, severity) : 'none',
    findings,
  };
}

export function gradeOf(failed: readonly CheckRow[]): LetterGrade {
  return (
    LETTER_GRADES.findLast((grade) => failed.some(({ capsGradeAt }) => capsGradeAt === grade)) ??
    'A'
  );
}

/** A finding belongs to the component that was measured, to the skill in whose folder it lies, or to its file. */
function ownerFinder(examined: Inventory): (finding: Finding) => string {
  const skills = new Map(
    [...examined].filter(([, kind]) => kind === 'skill').map(([path]) => [dirname(path), path]),
  );
  return ({ path, subject }) => {
    if (subject !== undefined && examined.has(subject)) return subject;
    return upFrom(dirname(path)).flatMap((folder) => skills.get(folder) ?? [])[0] ?? path;
  };
}
