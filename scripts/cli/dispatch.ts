import { version } from '../../package.json';
import { CLAUDE_CODE_BUILD } from '../host/build.ts';
import { UserError } from '../workspace/user-error.ts';
import { parseArguments } from './arguments.ts';
import type { ExitCode } from './command.ts';
import { commandHelp, groupHelp, overviewHelp } from './help.ts';
import { allAreas, allCommands, isGroup, resolveCall } from './lookup.ts';
import { causeOf, notify, print } from './output.ts';

const HELP = ['--help', '-h', 'help'];

/** Runs one command line. Whatever goes wrong is told in one line, and never thrown. */
export function dispatch(words: string[]): Promise<ExitCode> {
  return run(words).catch(reportFailure);
}

export function reportFailure(error: unknown): ExitCode {
  notify(error instanceof UserError ? error.message : `Could not run: ${causeOf(error)}`);
  return 2;
}

async function run(words: string[]): Promise<ExitCode> {
  const [first = 'help'] = words;
  if (first === '--version' || first === '-v') {
    print(`claire ${version}, checked against Claude Code ${CLAUDE_CODE_BUILD}\n`);
    return 0;
  }
  const wantsHelp = words.includes('--help') || words.includes('-h') || HELP.includes(first);
  const call = words.filter((word, index) => index > 0 || !HELP.includes(word));
  if (call.length === 0) {
    print(overviewHelp(await allAreas()));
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
