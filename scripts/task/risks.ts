// What a person should weigh before approving, as far as it can be computed.
import { count, series, truncated } from '../syntax/phrases.ts';
import { printable } from '../syntax/terminal.ts';
import type { ChangedFile } from './diff-summary.ts';
import type { TaskReport } from './report.ts';

const MAX_NAMED = 5;

export function risksIn(report: TaskReport): string[] {
  return [...verdictRisks(report), ...changeRisks(report)].filter((risk) => risk !== false);
}

function verdictRisks({ verdict }: TaskReport): (string | false)[] {
  if (!verdict) return ['Nobody has reviewed the work.'];
  const warnings = verdict.findings.filter(({ severity }) => severity === 'warning');
  return [
    verdict.verdict !== 'PASS' && `The last verdict is ${verdict.verdict}.`,
    verdict.isStale &&
      `The ${verdict.verdict} is stale: nobody has reviewed what changed after it.`,
    verdict.source === 'hand' && 'The verdict was given by hand, not by the reviewer.',
    warnings.length > 0 && `The reviewer left ${count(warnings.length, 'warning')}.`,
    verdict.risk !== undefined && `Reviewer: ${verdict.risk}`,
  ];
}

function changeRisks({ changes }: TaskReport): (string | false)[] {
  if (!changes) return ['Without git, edits after the verdict would go unnoticed.'];
  const deleted = changes.filter(({ isDeleted }) => isDeleted);
  const mixed = changes.filter(({ wasPending }) => wasPending);
  return [
    changes.length === 0 && 'No file has changed.',
    deleted.length > 0 && `Deleted: ${namesOf(deleted)}.`,
    mixed.length > 0 && `Uncommitted changes from before the task were touched: ${namesOf(mixed)}.`,
  ];
}

function namesOf(files: ChangedFile[]): string {
  const names = files.map(({ path }) => printable(path));
  return series(truncated(names, MAX_NAMED));
}
