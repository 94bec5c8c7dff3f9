import { applyFixes } from '../../../audit/fixing/apply.ts';
import { describePlan } from '../../../audit/fixing/diff.ts';
import { planFixes } from '../../../audit/fixing/plan.ts';
import type { Reporter } from '../../../audit/reporters/reporter.ts';
import { count } from '../../../syntax/phrases.ts';
import { portablePath } from '../../../workspace/paths.ts';
import { causeOf } from '../../output.ts';
import type { Outcome } from '../../report.ts';
import type { AuditFlags } from './flags.ts';
import type { Inspector } from './inspector.ts';
import { noticesOf, outcomeOf } from './report.ts';

export function fix(inspect: Inspector, flags: AuditFlags, reporter: Reporter): Outcome {
  const { mended, refusals } = applyFixes((draft) => inspect(draft).findings, flags['fix-unsafe']);
  const outcome = outcomeOf(inspect(), flags, reporter, mended);
  const refused = [...refusals].map(
    ([path, error]) => `${portablePath(process.cwd(), path)} was left as it is: ${causeOf(error)}.`,
  );
  const exitCode = refused.length > 0 && outcome.exitCode === 0 ? 1 : outcome.exitCode;
  return { ...outcome, notices: [...refused, ...outcome.notices], exitCode };
}

/** The exit code is that of the audit as things stand. */
export function preview(inspect: Inspector, flags: AuditFlags, reporter: Reporter): Outcome {
  const result = inspect();
  const plan = planFixes((draft) => inspect(draft).findings, flags['fix-unsafe']);
  const flag = flags['fix-unsafe'] ? '--fix-unsafe' : '--fix';
  const withheld = flags['fix-unsafe']
    ? 0
    : result.findings.filter((finding) => finding.fix?.safe === false).length;
  const summary = [
    `Nothing was changed. ${flag} would mend ${count(plan.mended.length, 'finding')}.`,
    withheld > 0 && `Add --fix-unsafe to see ${withheld} more.`,
    plan.moves.length > 0 &&
      'A file that moves is checked, and may be fixed further, in its new place.',
  ];
  return {
    output: describePlan(plan, process.cwd()),
    notices: [...noticesOf(result), summary.filter(Boolean).join(' ')],
    exitCode: outcomeOf(result, flags, reporter).exitCode,
  };
}
