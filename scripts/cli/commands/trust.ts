import { maskedFaults } from '../../secrets/masked-faults.ts';
import { shownCommand } from '../../status/commands.ts';
import { count } from '../../syntax/phrases.ts';
import { printable } from '../../syntax/terminal.ts';
import { describeFault } from '../../workspace/config/layer.ts';
import { loadSettings } from '../../workspace/config/load-settings.ts';
import type { ConfiguredCommand, Settings } from '../../workspace/config/settings.ts';
import { approve, isTrusted, projectCommands } from '../../workspace/config/trust.ts';
import { UserError } from '../../workspace/user-error.ts';
import { defineCommand, FORMAT_FLAG } from '../command.ts';
import { confirm, YES_FLAG } from '../confirm.ts';
import { notify, print, printJson } from '../output.ts';

export default defineCommand({
  name: 'trust',
  operands: '',
  maxOperands: 0,
  summary: "Shows the commands in this project's claire.yaml, and approves them for this folder.",
  flags: {
    yes: YES_FLAG,
    revoke: { type: 'boolean', help: 'Withdraw the approval.' },
    format: FORMAT_FLAG,
  },
  examples: ['claire trust', 'claire trust --yes', 'claire trust --revoke'],
  async run(_, { yes, revoke, format }) {
    const settings = await loadSettings(process.cwd());
    const { root } = settings;
    const commands = projectCommands(settings);
    const isText = format === 'text';
    const allTrusted = (): boolean => commands.every((command) => isTrusted(root, command));

    if (revoke) {
      approve(root, []);
      if (isText) print("Approval withdrawn: the project's commands no longer run.\n");
    } else {
      reportFaults(settings, commands);
      if (isText) print(describeCommands(root, commands));
      const isAgreed = allTrusted() || yes || (isText && (await confirm('Approve them?')));
      if (isAgreed) approve(root, commands);
      if (isText && commands.length > 0) print(`\n${isAgreed ? APPROVED : NOT_APPROVED}\n`);
    }
    if (!isText) {
      const listed = commands.map((command) => shownCommand(root, command));
      printJson({ version: 1, trusted: allTrusted(), commands: listed });
    }
    return revoke || allTrusted() ? 0 : 1;
  },
});

const APPROVED = 'Approved for this folder. A command that changes needs approval again.';
const NOT_APPROVED = 'Not approved. To approve these, run `claire trust --yes`.';

function reportFaults({ files, faults }: Settings, commands: ConfiguredCommand[]): void {
  if (files.project === undefined)
    throw new UserError('This project has no .claude/claire.yaml. `claire init` proposes one.');
  const lines = maskedFaults(faults).map((fault) => describeFault(process.cwd(), fault));
  // With nothing left to show, "no command to approve" would pass a broken file off as empty.
  const fatal = faults.findIndex(({ path }) => path === files.project);
  if (fatal !== -1 && commands.length === 0) throw new UserError(lines[fatal]);
  lines.forEach(notify);
}

function describeCommands(root: string, commands: ConfiguredCommand[]): string {
  if (commands.length === 0) return "The project's claire.yaml has no command to approve.\n";
  const lines = commands
    .map((command) => shownCommand(root, command))
    .flatMap(({ run, trusted }) =>
      run
        .trimEnd()
        .split('\n')
        .map((line, index) => {
          const mark = index > 0 ? '' : trusted ? 'approved' : 'new';
          return `  ${mark.padEnd(8)}  ${printable(line)}`;
        }),
    );
  const heading = `claire.yaml has ${count(commands.length, 'command')}, which the hooks run with your rights:`;
  return `${[heading, '', ...lines].join('\n')}\n`;
}
