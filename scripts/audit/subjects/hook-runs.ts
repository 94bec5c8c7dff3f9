// How a script is wired to Claude Code. A pipe or a redirect in the command changes what it means.
import { dirname } from 'node:path';
import { accompanies } from '../../syntax/program/program.ts';
import { streamsOf } from '../../syntax/program/shell-output.ts';
import { inputOf, programOf } from '../../syntax/program/shell-stdin.ts';
import type { SimpleCommand } from '../../syntax/shell-script.ts';
import { nodeAt } from '../../syntax/tree.ts';
import { calledScripts, type CalledScript } from '../../workspace/script-files/called-scripts.ts';
import type { HookCommand } from './hook-commands.ts';
import type { HookScript } from './hook-scripts.ts';

export interface Caller {
  script: HookScript;
  command: SimpleCommand;
  run: Run;
}

export interface Run {
  hook: HookCommand;
  event: string;
  /** Undefined when Claude Code starts the script itself. */
  caller: Caller | undefined;
  hasArguments: boolean;
  /** Its stdin is the whole payload. */
  getsPayload: boolean;
  /** Its stdout is the hook's. */
  isHeard: boolean;
  /** Its exit code is the hook's. */
  decides: boolean;
}

const MAX_WRAPPERS = 2;
/** A library defines functions, where a hook reads its input at the top level. */
const READS_INPUT = /^\w+="?\$\((cat\)|jq )/m;

export function directRun(hook: HookCommand, event: string): Run {
  const wiring = { getsPayload: true, isHeard: true, decides: true };
  return { hook, event, caller: undefined, hasArguments: false, ...wiring };
}

export function runFrom(caller: Caller): Run {
  const { script, command, run } = caller;
  const { shell } = script;
  if (!shell) return run;
  return {
    ...run,
    caller,
    getsPayload: run.getsPayload && inputOf(shell, command)?.length === 0,
    isHeard: run.isHeard && streamsOf(shell, command)[1] === 'stdout',
    decides: run.decides && setsExitCode(caller),
  };
}

export function isAsync({ hook }: Run): boolean {
  const flag = nodeAt(hook.handler.node, 'async');
  return flag?.type === 'boolean' && flag.value;
}

/** The scripts that lead to a run, nearest first. */
export function callersOf({ caller }: Run): Caller[] {
  return caller ? [caller, ...callersOf(caller.run)] : [];
}

/** The commands that always run once the caller's command has. */
export function commandsAfter({ script, command }: Caller): SimpleCommand[] {
  return (script.shell?.commands ?? []).filter(
    ({ span }) => span.start >= command.span.end && accompanies(script.program, span, command.span),
  );
}

function setsExitCode(caller: Caller): boolean {
  const { substituted, pipedOnward, tested, inFunction } = caller.command;
  if (substituted || pipedOnward || tested || inFunction !== undefined) return false;
  if (/\btrap\b.*\b(ERR|EXIT)\b/.test(caller.script.program.source))
    return programOf(caller.command) === 'exec';
  const [next] = commandsAfter(caller);
  const passesOn = next && /^exit( \$\?)?$/.test(next.words.map(({ value }) => value).join(' '));
  return sharesProcess(caller.command) || (passesOn ?? true);
}

/** Whether an exit in the called script ends the caller as well. */
export function sharesProcess(command: SimpleCommand): boolean {
  return programOf(command) === 'exec' || isSourced(command);
}

export function isSourced(command: SimpleCommand): boolean {
  return /^(source|\.)$/.test(programOf(command));
}

/** The script that a wrapper hands the hook's work to. Its tools and libraries are no hooks. */
export function wrappedScripts({ file, shell, program }: HookScript, run: Run): CalledScript[] {
  const isWrapper = program.fields.length === 0 && callersOf(run).length <= MAX_WRAPPERS;
  if (!shell || !isWrapper) return [];
  // Sourced code sees the path of its caller as $0.
  const scriptFolder = run.caller && isSourced(run.caller.command) ? undefined : dirname(file.path);
  const calls = calledScripts(shell, { ...run.hook.around, scriptFolder }).filter(
    (call) =>
      call.file !== undefined &&
      call.file !== file &&
      !call.command.substituted &&
      inputOf(shell, call.command)?.length === 0 &&
      (!isSourced(call.command) || READS_INPUT.test(call.file.text)),
  );
  return calls.length === 1 ? calls : [];
}
