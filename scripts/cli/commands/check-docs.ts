import { REPORTERS } from '../../audit/reporters/index.ts';
import { checkDocs } from '../../docs/check.ts';
import { userConfigFolder } from '../../workspace/config-folder.ts';
import { UserError } from '../../workspace/user-error.ts';
import { defineCommand } from '../command.ts';
import { conclude, deliver, failureNotice, nameOf, unreadNotice } from '../report.ts';
import { REPORT_FLAGS, targetsOf } from '../report.ts';

export default defineCommand({
  name: 'check-docs',
  operands: '[path...]',
  summary: 'Checks that docs match the repository: links, paths, commands, examples, versions.',
  flags: {
    suggestions: { type: 'boolean', help: 'List the suggestions too.' },
    ...REPORT_FLAGS,
  },
  examples: ['claire check-docs', 'claire check-docs README.md docs --strict'],
  async run(paths, flags) {
    const targets = targetsOf(paths);
    const report = checkDocs({ targets, cwd: process.cwd(), userFolder: userConfigFolder() });
    const { unreadable, emptyTargets, failures } = report;
    const refused = unreadable.find(({ path }) => targets.includes(path));
    if (refused) throw new UserError(unreadNotice(refused, 'checked'));

    const notices = [
      ...unreadable.map((file) => unreadNotice(file, 'checked')),
      ...emptyTargets.map(nothingIn),
      ...failures.map(failureNotice),
    ];
    const isIncomplete = failures.length > 0;
    const run = { command: 'check-docs', report, notices, emptyTargets, isIncomplete };
    return deliver(conclude(run, flags, await REPORTERS[flags.format]()));
  },
});

function nothingIn(target: string): string {
  return `Nothing to check: found no Markdown or reStructuredText page in ${nameOf(target)}.`;
}
