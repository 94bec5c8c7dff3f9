// The code that hooks run: commands, the code inlined in them, and script files.
import { HOOK_EVENTS } from '../../host/hook-events.ts';
import { alignment } from '../../syntax/align.ts';
import { codeExcess } from '../../syntax/code-parser.ts';
import { inlineCode } from '../../syntax/program/inline-code.ts';
import type { Program } from '../../syntax/program/program.ts';
import { readCode } from '../../syntax/program/read-code.ts';
import { readShell } from '../../syntax/program/read-shell.ts';
import type { ShellScript, SimpleCommand } from '../../syntax/shell-script.ts';
import { parseShell, plainCommand } from '../../syntax/shell.ts';
import type { LocateSpan } from '../../syntax/string-span.ts';
import type { SourceFile } from '../../workspace/disk.ts';
import type { Setup } from '../../workspace/discovery/setup.ts';
import { memoize } from '../../workspace/memoize.ts';
import type { CalledScript } from '../../workspace/script-files/called-scripts.ts';
import { hookCommands } from './hook-commands.ts';
import { directRun, isSourced, runFrom, wrappedScripts, type Run } from './hook-runs.ts';

export interface HookScript {
  file: SourceFile;
  program: Program;
  /** Defined for shell. */
  shell: ShellScript | undefined;
  /** Maps a span of the program to one of the file. */
  locate: LocateSpan;
  /** One script may serve several hooks. */
  runs: Run[];
  /** The scripts that it runs, each with the command that does so. */
  callees: { script: HookScript; command: SimpleCommand }[];
}

export const hookScripts = memoize((setup: Setup): HookScript[] => {
  const scripts: Scripts = new Map();
  for (const hook of hookCommands(setup)) {
    const { event, block } = hook.handler;
    if (HOOK_EVENTS.has(event)) enterHook(scripts, directRun(hook, event));
    // An agent's Stop hook runs on SubagentStop, unless the agent is the main one.
    if (event === 'Stop' && block.source === 'agent')
      enterHook(scripts, directRun(hook, 'SubagentStop'));
  }
  return [...scripts.values()];
});

/** The events on which the script runs, of those runs that `counts` accepts. */
export function eventsOf(
  { runs }: HookScript,
  counts: (run: Run) => boolean = () => true,
): string[] {
  return [...new Set(runs.filter(counts).map(({ event }) => event))];
}

/** It may hold code for events, or for other programs, that this set-up does not use. */
export function isMultiPurpose({ program, runs }: HookScript): boolean {
  return (
    program.fields.some(({ path }) => path[0] === 'hook_event_name') ||
    runs.some(({ hasArguments }) => hasArguments)
  );
}

/** Keyed by the file or the command that holds the code. */
type Scripts = Map<object, HookScript>;

/** The text that a command's spans count in, and where that stands in its file. */
interface Holder {
  file: SourceFile;
  source: string;
  locate: LocateSpan;
}

const inPlace: LocateSpan = (span) => span;

function enterHook(scripts: Scripts, run: Run): void {
  const { hook } = run;
  const { file, command, args, shells } = hook;
  const [line] = shells;
  if (!args && line) {
    const script = scriptOf(file, line.text, 'shell', line.locate, line.script);
    enter(scripts, hook, () => script, run);
    return;
  }
  const words = [command, ...(args ?? [])].map(({ value, span }) => ({ value, span, pieces: [] }));
  const [exec] = plainCommand(words).commands;
  const called = shells.length === 0 ? hook.scripts[0]?.command : undefined;
  const start = called ?? exec;
  if (!start) return;
  const holder = { file, source: file.text, locate: inPlace };
  follow(scripts, start, hook.scripts, holder, run);
}

function enter(scripts: Scripts, key: object, read: () => HookScript | undefined, run: Run): void {
  const script = scripts.get(key) ?? read();
  if (!script) return;
  scripts.set(key, script);
  script.runs.push(run);
  run.caller?.script.callees.push({ script, command: run.caller.command });
  const { file, locate, program, shell } = script;
  const holder = { file, source: program.source, locate };
  const calls = key === file ? wrappedScripts(script, run) : run.hook.scripts;
  for (const command of shell?.commands ?? []) {
    const isCall = inlineCode(command) ?? calls.find((use) => use.command === command);
    if (isCall) follow(scripts, command, calls, holder, runFrom({ script, command, run }));
  }
}

/** Enters the script file or the inline code that a command runs. */
function follow(
  scripts: Scripts,
  command: SimpleCommand,
  calls: CalledScript[],
  holder: Holder,
  run: Run,
): void {
  const { hook } = run;
  const inline = inlineCode(command);
  const { file, language, args = [] } = calls.find((use) => use.command === command) ?? {};
  if (file && language && language !== 'other') {
    const read = (): HookScript | undefined => scriptOf(file, file.text, language, inPlace);
    enter(scripts, file, read, {
      ...run,
      hasArguments: args.length > 0 || (isSourced(command) && run.hasArguments),
    });
  } else if (inline) {
    const {
      source,
      word: { value, span },
    } = inline;
    const known = hook.shells.find((code) => code.text === source)?.script;
    const align = alignment(holder.source, span, value);
    const read = (): HookScript | undefined =>
      scriptOf(holder.file, source, inline.language, (inner) => holder.locate(align(inner)), known);
    enter(scripts, command, read, { ...run, hasArguments: inline.hasArguments });
  }
}

/** Undefined for code that does not parse or is too long: nothing is known about what it does. */
function scriptOf(
  file: SourceFile,
  source: string,
  language: Program['language'],
  locate: LocateSpan,
  parsed?: ShellScript,
): HookScript | undefined {
  const common = { file, locate, runs: [], callees: [] };
  if (language !== 'shell') {
    const program = codeExcess(source) ? undefined : readCode(source, language);
    return program && { ...common, shell: undefined, program };
  }
  const shell = parsed ?? parseShell(source);
  if (shell.excess ?? shell.faults.length > 0) return undefined;
  return { ...common, shell, program: readShell(source, shell) };
}
