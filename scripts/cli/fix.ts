// `--fix`, `--fix-unsafe` and `--diff`, for the commands that report findings.
import type { Finding } from '../audit/finding.ts';
import { applyFixes } from '../audit/fixing/apply.ts';
import { describePlan } from '../audit/fixing/diff.ts';
import { planFixes } from '../audit/fixing/plan.ts';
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
  outcomeOf: (result: Checked, mended?: Finding[]) => Outcome;
}

export function fixOrPreview<Checked extends Result>(
  checker: Checker<Checked>,
  flags: FixFlags,
): Outcome {
  return (flags.diff ? preview : fix)(checker, flags['fix-unsafe']);
}

function fix<Checked extends Result>(
  { inspect, outcomeOf }: Checker<Checked>,
  includeUnsafe: boolean,
): Outcome {
  const { mended, refusals } = applyFixes((draft) => inspect(draft).findings, { includeUnsafe });
  const outcome = outcomeOf(inspect(), mended);
  const refused = [...refusals].map(
    ([path, error]) => `${pathFromCwd(path)} was left as it is: ${causeOf(error)}.`,
  );
  const exitCode = refused.length > 0 && outcome.exitCode === 0 ? 1 : outcome.exitCode;
  return { ...outcome, notices: [...refused, ...outcome.notices], exitCode };
}

/** The exit code is that of the check as things stand. */
function preview<Checked extends Result>(
  { inspect, outcomeOf }: Checker<Checked>,
  includeUnsafe: boolean,
): Outcome {
  const result = inspect();
  const { notices, exitCode } = outcomeOf(result);
  const plan = planFixes((draft) => inspect(draft).findings, { includeUnsafe });
  const flag = includeUnsafe ? '--fix-unsafe' : '--fix';
  const withheld = includeUnsafe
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
    notices: [...notices, summary.filter(Boolean).join(' ')],
    exitCode,
  };
}
