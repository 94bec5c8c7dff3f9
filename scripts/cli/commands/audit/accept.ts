import { resolve } from 'node:path';
import { updateBaseline } from '../../../audit/baseline.ts';
import { count } from '../../../audit/phrases.ts';
import type { Reporter } from '../../../audit/reporters/reporter.ts';
import type { SelectedAudit } from '../../../audit/selection.ts';
import { isWithin } from '../../../workspace/paths.ts';
import { DEFAULT_BASELINE, type AuditFlags } from './flags.ts';
import { outcomeOf, type Outcome } from './report.ts';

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

  const name = flags.baseline ?? DEFAULT_BASELINE;
  const wasAudited = (path: string): boolean =>
    result.examined.has(path) || targets.some((target) => isWithin(target, path));
  updateBaseline(resolve(name), result.findings, wasAudited);
  const accepted = result.findings.length;
  return {
    ...outcomeOf({ ...result, findings: [], accepted }, flags, reporter),
    notices: [
      `Accepted ${count(accepted, 'finding')} in ${name}. With --baseline, only new ones are reported.`,
    ],
  };
}
