import { version } from '../../package.json';
import { CLAUDE_CODE_BUILD } from '../host/build.ts';
import { UserError } from '../workspace/user-error.ts';
import { parseArguments } from './arguments.ts';
import type { ExitCode } from './command.ts';
import { commandHelp, groupHelp, overviewHelp } from './help.ts';
import { allCommands, isGroup, resolveCall } from './lookup.ts';
import { causeOf, notify, print } from './output.ts';

const HELP = ['--help', '-h', 'help'];

async function main(words: string[]): Promise<ExitCode> {
  const [first = 'help'] = words;
  if (first === '--version' || first === '-v') {
    print(`claire ${version}, checked against Claude Code ${CLAUDE_CODE_BUILD}\n`);
    return 0;
  }
  const wantsHelp = words.includes('--help') || words.includes('-h') || HELP.includes(first);
  const call = words.filter((word, index) => index > 0 || !HELP.includes(word));
  if (call.length === 0) {
    print(overviewHelp(await allCommands()));
    return 0;
  }
  const [group = '', next] = call;
  if (isGroup(group) && (next === undefined || HELP.includes(next))) {
    print(groupHelp(group, await allCommands(group)));
    return 0;
  }
  const { command, args } = await resolveCall(call);
  if (wantsHelp) {
    print(commandHelp(command));
    return 0;
  }
  const { operands, flags } = parseArguments(command, args);
  return command.run(operands, flags);
}

function fail(error: unknown): void {
  notify(error instanceof UserError ? error.message : `Could not run: ${causeOf(error)}`);
  process.exitCode = 2;
}

// A reader such as `head` may close the pipe early, which is no fault.
process.stdout.on('error', (error: NodeJS.ErrnoException) => {
  if (error.code !== 'EPIPE') fail(error);
});

main(process.argv.slice(2)).then((exitCode) => (process.exitCode ??= exitCode), fail);
