// How a script is wired to Claude Code. A pipe or a redirect in the command changes what it means.
import { accompanies } from '../../syntax/program/program.ts';
import { streamsOf } from '../../syntax/program/shell-output.ts';
import { inputOf, programOf } from '../../syntax/program/shell-stdin.ts';
import type { SimpleCommand } from '../../syntax/shell.ts';
import { nodeAt } from '../../syntax/tree.ts';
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
  return programOf(caller.command) === 'exec' || commandsAfter(caller).length === 0;
}
