import { scanForCredentials } from '../../../audit/credentials/scan.ts';
import { REPORTERS } from '../../../audit/reporters/index.ts';
import { userConfigFolder } from '../../../workspace/config/config-folder.ts';
import { UserError } from '../../../workspace/user-error.ts';
import { defineCommand } from '../../command.ts';
import { conclude, deliver, nameOf, REPORT_FLAGS, targetsOf, unreadNotice } from '../../report.ts';

export default defineCommand({
  name: 'secrets scan',
  operands: '[path...]',
  summary: 'Finds credentials in a set-up, or in the files named, and never shows one.',
  progress: 'Scanning for credentials',
  flags: {
    user: { type: 'boolean', help: 'Also scan ~/.claude and the MCP servers in ~/.claude.json.' },
    ...REPORT_FLAGS,
  },
  examples: [
    'claire secrets scan',
    'claire secrets scan --user',
    'claire secrets scan deploy.sh --strict --format json',
  ],
  async run(paths, flags) {
    const targets = targetsOf(paths);
    const request = { targets, userFolder: userConfigFolder(), includeUser: flags.user };
    const report = scanForCredentials(request);
    const refused = report.unreadable.find(({ path }) => targets.includes(path));
    if (refused) throw new UserError(unreadNotice(refused, 'scanned'));

    // With --user alone, the working folder was not asked for by name.
    const emptyTargets = paths.length === 0 && report.examined.size > 0 ? [] : report.emptyTargets;
    const notices = [
      ...report.unreadable.map((file) => unreadNotice(file, 'scanned')),
      ...emptyTargets.map(nothingIn),
    ];
    const run = { command: 'secrets scan', report, notices, emptyTargets, isIncomplete: false };
    return deliver(conclude(run, flags, await REPORTERS[flags.format]()));
  },
});

function nothingIn(target: string): string {
  return `Nothing to scan: found no Claude Code configuration in ${nameOf(target)}. Name a file to scan it whatever it is.`;
}
