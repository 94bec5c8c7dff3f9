import { version } from '../../package.json';
import { CLAUDE_CODE_BUILD } from '../host/build.ts';
import { faultOf } from '../workspace/system-fault.ts';
import { UserError } from '../workspace/user-error.ts';
import { parseArguments } from './arguments.ts';
import type { ExitCode } from './command.ts';
import { commandHelp, fitted, groupHelp, overviewHelp } from './help.ts';
import { allAreas, allCommands, isGroup, resolveCall } from './lookup.ts';
import { causeOf, notify, print } from './output.ts';
import { endProgress, startProgress } from './progress.ts';

const HELP = ['--help', '-h', 'help'];
const VERSION = ['--version', '-v', '-V', 'version'];

/** Runs one command line. Whatever goes wrong is told in one line, and never thrown. */
export function dispatch(words: string[]): Promise<ExitCode> {
  return run(words).catch(reportFailure).finally(endProgress);
}

export function reportFailure(error: unknown): ExitCode {
  const { cause, path } = faultOf(error);
  const reason = causeOf(path ? `${cause} at ${path}` : cause);
  notify(error instanceof UserError ? error.message : `Could not run: ${reason}`);
  return 2;
}

async function run(words: string[]): Promise<ExitCode> {
  const [first = 'help'] = words;
  if (VERSION.includes(first)) {
    print(`claire ${version}, checked against Claude Code ${CLAUDE_CODE_BUILD}\n`);
    return 0;
  }
  const { call, wantsHelp } = withoutHelp(words);
  if (call.length === 0) return showHelp(overviewHelp(await allAreas()));
  const [group = '', next] = call;
  if (isGroup(group) && next === undefined)
    return showHelp(groupHelp(group, await allCommands(group)));
  const { command, args } = await resolveCall(call);
  if (wantsHelp) return showHelp(commandHelp(command));
  const { operands, flags } = parseArguments(command, args);
  if (command.progress) await startProgress(command.progress);
  return command.run(operands, flags);
}

function showHelp(help: string): ExitCode {
  const { isTTY, columns } = process.stdout;
  print(isTTY ? fitted(help, columns) : help);
  return 0;
}

/** `help` counts only in place of a command's name, and no flag counts after `--`. */
function withoutHelp(words: string[]): { call: string[]; wantsHelp: boolean } {
  const flagsEnd = words.includes('--') ? words.indexOf('--') : words.length;
  const nameEnd = isGroup(words[0] ?? '') ? 2 : 1;
  const call = words.filter(
    (word, index) => !HELP.includes(word) || index >= (word === 'help' ? nameEnd : flagsEnd),
  );
  return { call, wantsHelp: call.length < words.length };
}
