// How a shell script exits, and where an exit code gets lost on the way.
import { branchesAt } from '../branch.ts';
import type { ShellScript, SimpleCommand } from '../shell-script.ts';
import { contains } from '../span.ts';
import type { Exit, Program } from './program.ts';
import { callsOf, wordOrigins } from './shell-origins.ts';
import { programOf } from './shell-stdin.ts';

/** Signs that the code of a command counts although others follow it. */
export const KEEPS_CODE = /\$\{?\?|PIPESTATUS|pipefail|errexit|(\bset|sh) -\w*e|\btrap\b.*\bERR\b/;
/** These run the last stage of a pipeline in the script's own shell. */
const KEEPS_PIPE = /lastpipe|\b[zk]sh\b/;

export function exitFacts(
  script: ShellScript,
  source: string,
): Pick<Program, 'exits' | 'lostExits'> {
  const mayLose = !KEEPS_CODE.test(source) && !KEEPS_PIPE.test(source);
  const all = script.commands.flatMap((command) => {
    const name = programOf(command);
    if (name !== 'exit' && name !== 'return') return [];
    return exitsAt(script, command).flatMap((exit): Exit[] => {
      const lostTo = mayLose && exit.code === 2 ? lossOf(script, source, command) : undefined;
      if (lostTo) return [{ ...exit, lostTo }];
      const ends = name === 'exit' ? !command.substituted : endsScript(script, command);
      return ends ? [exit] : [];
    });
  });
  return {
    exits: all.filter(({ lostTo }) => !lostTo),
    lostExits: all.filter(({ lostTo }) => lostTo),
  };
}

function exitsAt(script: ShellScript, { words: [, status], span }: SimpleCommand): Exit[] {
  if (!status) return [{ code: undefined, span, codeSpan: undefined }];
  const origins = wordOrigins(script, status);
  const readers = script.variables.filter(({ name }) =>
    status.pieces.some((piece) => piece.kind === 'variable' && piece.name === name),
  );
  return origins.map(({ word, call, mayBeDiverted }) => ({
    code: /^\d+$/.test(word.value) ? Number(word.value) : undefined,
    span,
    codeSpan: call || readers.length <= 1 ? word.span : undefined,
    isChosen: mayBeDiverted || (origins.length > 1 && !call),
    call,
  }));
}

/** What `main` returns is the exit code when its only call is the last command. */
function endsScript(script: ShellScript, { inFunction }: SimpleCommand): boolean {
  const [call, other] = callsOf(script, inFunction);
  return !other && call !== undefined && call === script.commands.at(-1) && !call.inFunction;
}

function lossOf(script: ShellScript, source: string, command: SimpleCommand): Exit['lostTo'] {
  const isReturn = programOf(command) === 'return';
  const sites = command.inFunction === undefined ? [command] : callsOf(script, command.inFunction);
  const isLost = (site: SimpleCommand): boolean =>
    (isReturn || isInSubshell(script, source, site)) && isPassedOver(script, source, site);
  if (sites.length === 0 || !sites.every(isLost)) return undefined;
  return isReturn ? 'caller' : 'subshell';
}

export function isInSubshell(script: ShellScript, source: string, command: SimpleCommand): boolean {
  const { pipedFrom, pipedOnward, substituted, span } = command;
  if (pipedFrom !== undefined || pipedOnward || substituted) return true;
  return script.groups.some((group) => source[group.start] === '(' && contains(group, span.start));
}

/** Whether nothing looks at the command's code, and the script then ends with `exit 0`. */
function isPassedOver(script: ShellScript, source: string, command: SimpleCommand): boolean {
  const { tested, inFunction, span } = command;
  const isTest = script.branches.some(({ tests }) => tests.some((at) => contains(at, span.start)));
  if (tested || isTest) return false;
  const later = script.commands.filter(
    (other) => other.span.start > span.end && other.inFunction === inFunction,
  );
  const exits = later.filter(
    (other) => /^(exit|exec)$/.test(programOf(other)) && !isInSubshell(script, source, other),
  );
  const isReached = (exit: SimpleCommand): boolean =>
    branchesAt(script.branches, exit.span.start).every((at) => contains(at.span, span.start));
  return exits.every(({ words }) => words[1]?.value === '0') && exits.some(isReached);
}
