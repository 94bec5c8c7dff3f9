import { scanForCredentials } from '../../../audit/credentials/scan.ts';
import { REPORTERS } from '../../../audit/reporters/index.ts';
import { userConfigFolder } from '../../../workspace/config-folder.ts';
import type { Unreadable } from '../../../workspace/disk.ts';
import { UserError } from '../../../workspace/user-error.ts';
import { defineCommand } from '../../command.ts';
import { conclude, deliver, nameOf, REPORT_FLAGS, targetsOf } from '../../report.ts';

const FAULTS: Record<Unreadable['fault'], string> = {
  binary: 'it is not text',
  'too-large': 'it is too large',
  denied: 'it may not be read',
  outside: 'it leads out of the repository',
  'dangling-link': 'it is a link to nothing',
  missing: 'it does not exist',
  folder: 'it is a folder',
  special: 'it is not a regular file',
};

export default defineCommand({
  name: 'secrets scan',
  operands: '[path...]',
  summary: 'Finds credentials in a set-up, or in the files named, and never shows one.',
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
    if (refused) throw new UserError(notScanned(refused));

    // With --user alone, the working folder was not asked for by name.
    const emptyTargets = paths.length === 0 && report.examined.size > 0 ? [] : report.emptyTargets;
    const notices = [...report.unreadable.map(notScanned), ...emptyTargets.map(nothingIn)];
    const run = { command: 'secrets scan', report, notices, emptyTargets, isIncomplete: false };
    return deliver(conclude(run, flags, await REPORTERS[flags.format]()));
  },
});

function notScanned({ path, fault }: Unreadable): string {
  return `${nameOf(path)} was not scanned: ${FAULTS[fault]}.`;
}

function nothingIn(target: string): string {
  return `Nothing to scan: found no Claude Code configuration in ${nameOf(target)}. Name a file to scan it whatever it is.`;
}
