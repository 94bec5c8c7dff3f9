import { jsonText } from '../../syntax/terminal.ts';
import { portablePath } from '../../workspace/paths.ts';
import type { Checklist } from '../checklist/checklists.ts';
import type { Finding } from '../finding.ts';
import { nextGrade } from './checklist-words.ts';
import { tally, type Reporter } from './reporter.ts';

/** The public contract: fields may be added, and none may change. */
export const json: Reporter = (
  { examined, findings, checklists, fixes, accepted, gaps = [] },
  { cwd },
) =>
  jsonText({
    version: 1,
    files: [...examined.keys()].map((path) => portablePath(cwd, path)).sort(),
    findings: findings.map((finding) => findingData(finding, cwd)),
    totals: tally(findings),
    incomplete: gaps.length > 0 ? gaps : undefined,
    fixed: fixes?.fixed.map((finding) => findingData(finding, cwd)),
    changedFiles: fixes?.changedPaths.map((path) => portablePath(cwd, path)),
    revived: fixes?.revivals.map(({ path, ...rest }) => ({
      file: portablePath(cwd, path),
      ...rest,
    })),
    baselined: accepted,
    checklists: checklists?.map((checklist) => checklistData(checklist, cwd)),
  });

function findingData(
  { rule, severity, path, line, column, message, fix }: Finding,
  cwd: string,
): object {
  const file = portablePath(cwd, path);
  return {
    rule,
    severity,
    file,
    line,
    column,
    message,
    fixable: fix?.safe === true,
    unsafeFix: fix?.safe === false,
  };
}

function checklistData(checklist: Checklist, cwd: string): object {
  const { path, kind, status, grade, rows, metrics } = checklist;
  const next = nextGrade(checklist);
  return {
    file: portablePath(cwd, path),
    kind,
    status,
    grade,
    nextGrade: next && { grade: next.grade, needs: next.needs.map(({ id }) => id) },
    checks: rows.map(({ id, code, result, blocks, actual, expected }) => ({
      id,
      code,
      result,
      blocks,
      actual,
      expected,
    })),
    metrics,
  };
}
