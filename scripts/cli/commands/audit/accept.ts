import { updateBaseline } from '../../../audit/baseline.ts';
import type { Reporter } from '../../../audit/reporters/reporter.ts';
import type { SelectedAudit } from '../../../audit/selection.ts';
import { count } from '../../../syntax/phrases.ts';
import { isWithin, pathFromCwd } from '../../../workspace/paths.ts';
import type { Outcome } from '../../report.ts';
import { baselinePath } from './baseline-path.ts';
import type { AuditFlags } from './flags.ts';
import { outcomeOf } from './report.ts';

/** `--update-baseline` */
export function accept(
  result: SelectedAudit,
  targets: string[],
  flags: AuditFlags,
  reporter: Reporter,
): Outcome {
  // An audit that did not look at everything would drop entries that still hold.
  if (result.emptyTargets.length > 0 || result.failures.length > 0)
    return outcomeOf(result, flags, reporter);

  const path = baselinePath(flags.baseline);
  const wasAudited = (file: string): boolean =>
    result.examined.has(file) || targets.some((target) => isWithin(target, file));
  updateBaseline(path, result.findings, wasAudited);
  const accepted = result.findings.length;
  return {
    ...outcomeOf({ ...result, findings: [], accepted }, flags, reporter),
    notices: [
      `Accepted ${count(accepted, 'finding')} in ${pathFromCwd(path)}. With --baseline, only new ones are reported.`,
    ],
  };
}
