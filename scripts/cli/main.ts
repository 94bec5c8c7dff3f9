import { version } from '../../package.json';
import { CLAUDE_CODE_BUILD } from '../host/build.ts';
import { quote } from '../syntax/phrases.ts';
import { nearestName } from '../syntax/spelling.ts';
import { UserError } from '../workspace/user-error.ts';
import { parseArguments } from './arguments.ts';
import type { Command, ExitCode } from './command.ts';
import { allCommands, COMMANDS } from './commands/index.ts';
import { commandHelp, overviewHelp } from './help.ts';
import { causeOf, notify, print } from './output.ts';

const HELP = ['--help', '-h', 'help'];

async function main([first = 'help', ...args]: string[]): Promise<ExitCode> {
  if (first === '--version' || first === '-v') {
    print(`claire ${version}, checked against Claude Code ${CLAUDE_CODE_BUILD}\n`);
    return 0;
  }
  if (HELP.includes(first)) {
    print(args[0] ? commandHelp(await commandNamed(args[0])) : overviewHelp(await allCommands()));
    return 0;
  }
  const command = await commandNamed(first);
  if (args.includes('--help') || args.includes('-h')) {
    print(commandHelp(command));
    return 0;
  }
  const { operands, flags } = parseArguments(command, args);
  return command.run(operands, flags);
}

async function commandNamed(name: string): Promise<Command> {
  const load = COMMANDS.get(name);
  if (load) return (await load()).default;
  const nearest = nearestName(name, COMMANDS.keys());
  const hint = nearest ? `Did you mean ${quote(nearest)}?` : 'See `claire --help`.';
  throw new UserError(`There is no command ${quote(name)}. ${hint}`);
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
