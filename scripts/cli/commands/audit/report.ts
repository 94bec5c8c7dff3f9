import { checklistsOf } from '../../../audit/checklist/checklists.ts';
import type { FixOutcome } from '../../../audit/fixing/apply.ts';
import type { Reporter } from '../../../audit/reporters/reporter.ts';
import type { SelectedAudit } from '../../../audit/selection.ts';
import { isWithin } from '../../../workspace/paths.ts';
import { conclude, failureNotice, nameOf, type Outcome } from '../../report.ts';
import type { AuditFlags } from './flags.ts';

export function outcomeOf(
  result: SelectedAudit,
  flags: AuditFlags,
  reporter: Reporter,
  fixes?: FixOutcome,
): Outcome {
  const report = {
    ...result,
    fixes,
    checklists: flags.checklist ? checklistsOf(result) : undefined,
  };
  const run = {
    report,
    notices: noticesOf(result, flags),
    emptyTargets: result.emptyTargets,
    isIncomplete: result.failures.length > 0,
  };
  return conclude(run, flags, reporter);
}

function noticesOf(
  { examined, emptyTargets, failures }: SelectedAudit,
  flags: AuditFlags,
): string[] {
  const isIdle = examined.size === 0 && emptyTargets.length === 0;
  const idleNotice =
    flags.changed === undefined
      ? 'There is no Claude Code configuration to check.'
      : 'No Claude Code configuration has changed.';
  const isBlank =
    examined.size === 0 && emptyTargets.some((target) => isWithin(target, process.cwd()));
  return [
    ...(isIdle ? [idleNotice] : []),
    ...emptyTargets.map(
      (target) =>
        `Nothing to examine: found no Claude Code configuration in ${nameOf(target)}, and nothing that runs or imports it.`,
    ),
    ...(isBlank ? ['To start a set-up, run `claire memory init` or `claire init`.'] : []),
    ...failures.map(failureNotice),
  ];
}
