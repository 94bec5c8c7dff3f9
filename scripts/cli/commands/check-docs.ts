import type { FixOutcome } from '../../audit/fixing/apply.ts';
import { REPORTERS } from '../../audit/reporters/index.ts';
import { checkDocs, type DocsCheck } from '../../docs/check.ts';
import { userConfigFolder } from '../../workspace/config/config-folder.ts';
import type { Draft } from '../../workspace/draft.ts';
import { UserError } from '../../workspace/user-error.ts';
import { defineCommand } from '../command.ts';
import { EXTERNAL_FLAGS, externalNotices, visitIfAsked } from '../external-links.ts';
import { conclude, deliver, failureNotice, nameOf, unreadNotice } from '../report.ts';
import { asksForFixes, FIX_FLAGS, rejectDiffFormat, REPORT_FLAGS, targetsOf } from '../report.ts';
import type { Outcome } from '../report.ts';

export default defineCommand({
  name: 'check-docs',
  operands: '[path...]',
  summary: 'Checks that docs match the repository: links, paths, commands, examples, versions.',
  progress: 'Checking the docs',
  flags: {
    suggestions: { type: 'boolean', help: 'List suggestions, which are otherwise only counted.' },
    ...EXTERNAL_FLAGS,
    ...FIX_FLAGS,
    'fix-unsafe': { type: 'boolean', help: 'Also those that guess.' },
    ...REPORT_FLAGS,
  },
  examples: [
    'claire check-docs',
    'claire check-docs --diff',
    'claire check-docs README.md docs --strict',
  ],
  async run(paths, flags) {
    rejectDiffFormat(flags);
    const targets = targetsOf(paths);
    const reporter = await REPORTERS[flags.format]();
    const request = { targets, cwd: process.cwd(), userFolder: userConfigFolder() };
    const verdicts = await visitIfAsked(request, flags);

    const inspect = (draft?: Draft): DocsCheck => {
      const result = checkDocs({ ...request, draft, verdicts });
      const refused = result.unreadable.find(({ path }) => targets.includes(path));
      if (refused) throw new UserError(unreadNotice(refused, 'checked'));
      return result;
    };
    const outcomeOf = (result: DocsCheck, fixes?: FixOutcome): Outcome => {
      const run = {
        command: 'check-docs',
        report: { ...result, fixes },
        notices: [...noticesOf(result), ...externalNotices(verdicts)],
        emptyTargets: result.emptyTargets,
        isIncomplete: result.failures.length > 0,
      };
      return conclude(run, flags, reporter);
    };

    if (!asksForFixes(flags)) return deliver(outcomeOf(inspect()));
    const { fixOrPreview } = await import('../fix.ts');
    return deliver(fixOrPreview({ inspect, outcomeOf }, flags));
  },
});

function noticesOf({ unreadable, emptyTargets, failures }: DocsCheck): string[] {
  return [
    ...unreadable.map((file) => unreadNotice(file, 'checked')),
    ...emptyTargets.map(nothingIn),
    ...failures.map(failureNotice),
  ];
}

function nothingIn(target: string): string {
  return `Nothing to check: found no Markdown or reStructuredText page in ${nameOf(target)}.`;
}
