// `--fix`, `--fix-unsafe` and `--diff`, for the commands that report findings.
import type { Finding } from '../audit/finding.ts';
import { applyFixes, type FixOutcome } from '../audit/fixing/apply.ts';
import { describePlan } from '../audit/fixing/diff.ts';
import { planFixes, type FixOptions } from '../audit/fixing/plan.ts';
import { findRevivals } from '../audit/fixing/revivals.ts';
import { isListed } from '../audit/reporters/reporter.ts';
import { describeRevival } from '../audit/reporters/summary.ts';
import { count } from '../syntax/phrases.ts';
import type { Draft } from '../workspace/draft.ts';
import { pathFromCwd } from '../workspace/paths.ts';
import { causeOf } from './output.ts';
import type { FixFlags, Outcome } from './report.ts';

interface Result {
  findings: readonly Finding[];
}

interface Checker<Checked extends Result> {
  inspect: (draft?: Draft) => Checked;
  outcomeOf: (result: Checked, fixes?: FixOutcome) => Outcome;
}

interface Flags extends FixFlags {
  format: string;
  suggestions: boolean;
  checklist?: boolean;
}

/** Only what the report lists is fixed. JSON lists every suggestion. */
export function fixOrPreview<Checked extends Result>(
  checker: Checker<Checked>,
  flags: Flags,
): Outcome {
  const listing = {
    listSuggestions: flags.suggestions || flags.format === 'json',
    hasChecklists: flags.checklist ?? false,
  };
  return (flags.diff ? preview : fix)(checker, {
    includeUnsafe: flags['fix-unsafe'],
    isSelected: (finding) => isListed(finding, listing),
  });
}

function fix<Checked extends Result>(
  { inspect, outcomeOf }: Checker<Checked>,
  options: FixOptions,
): Outcome {
  const fixes = applyFixes((draft) => inspect(draft).findings, options);
  const outcome = outcomeOf(inspect(), fixes);
  const refused = [...fixes.refusals].map(
    ([path, error]) => `${pathFromCwd(path)} was left as it is: ${causeOf(error)}.`,
  );
  const exitCode = refused.length > 0 && outcome.exitCode === 0 ? 1 : outcome.exitCode;
  const notices = [...refused, ...fixes.withheld.map(withheldNotice), ...outcome.notices];
  return { ...outcome, notices, exitCode };
}

/** The exit code is that of the check as things stand. */
function preview<Checked extends Result>(
  { inspect, outcomeOf }: Checker<Checked>,
  options: Required<FixOptions>,
): Outcome {
  const result = inspect();
  const { notices, exitCode } = outcomeOf(result);
  const plan = planFixes((draft) => inspect(draft).findings, options);
  const flag = options.includeUnsafe ? '--fix-unsafe' : '--fix';
  const unsafe = options.includeUnsafe
    ? []
    : result.findings.filter(
        (finding) => finding.fix?.safe === false && options.isSelected(finding),
      );
  const summary = [
    `Nothing was changed. ${flag} would fix ${count(plan.fixed.length, 'finding')}.`,
    unsafe.length > 0 && `Add --fix-unsafe to see ${unsafe.length} more.`,
    plan.moves.length > 0 &&
      'A file that moves is checked, and may be fixed further, in its new place.',
  ];
  return {
    output: describePlan(plan, process.cwd()),
    notices: [
      ...notices,
      ...plan.withheld.map(withheldNotice),
      ...findRevivals(plan).map((revival) => describeRevival(revival, process.cwd())),
      summary.filter(Boolean).join(' '),
    ],
    exitCode,
  };
}

function withheldNotice({ rule, path, line }: Finding): string {
  return `The fix for ${rule} at ${pathFromCwd(path)}:${line} is left out: it would lead to an error.`;
}
