// A command that Claude Code starts, as a shell would read it, with the scripts that it runs.
import type { ShellScript } from '../../syntax/shell-script.ts';
import type { ShellWord } from '../../syntax/shell-words.ts';
import { parseShell, plainCommand } from '../../syntax/shell.ts';
import { shellCall } from '../../syntax/script-call.ts';
import { shift, type Span } from '../../syntax/span.ts';
import type { LocateSpan } from '../../syntax/string-span.ts';
import { calledScripts } from '../../workspace/script-files/called-scripts.ts';
import type { CalledScript, Surroundings } from '../../workspace/script-files/called-scripts.ts';

/** Shell code that is written inside a configuration file. */
export interface ShellCode {
  /** The shell that reads it, such as `sh` or `bash`. */
  program: string;
  text: string;
  /** Its spans count in `text`. */
  script: ShellScript;
  locate: LocateSpan;
}

export interface ScriptUse extends CalledScript {
  /** Where the configuration file names it. */
  at: Span;
}

export interface CommandLine {
  /** The command itself, unless it is in exec form, then what it hands to `bash -c` or the like. */
  shells: ShellCode[];
  scripts: ScriptUse[];
}

export function readShellLine(code: Omit<ShellCode, 'script'>, around: Surroundings): CommandLine {
  const { text, locate } = code;
  const script = parseShell(text);
  const inner = followCommands(script, locate, around, (word) => {
    const start = text.indexOf(word.value, word.span.start);
    // Escapes hide where the parts of the code are written, so the whole word stands for them.
    return (span) => locate(start === -1 ? word.span : shift(span, start));
  });
  return { shells: [{ ...code, script }, ...inner.shells], scripts: inner.scripts };
}

/** A program and its arguments, which no shell reads. The words' spans count in the file. */
export function readExecLine(
  words: ShellWord[],
  around: Surroundings,
  locatorOf: (word: ShellWord) => LocateSpan,
): CommandLine {
  return followCommands(plainCommand(words), (span) => span, around, locatorOf);
}

function followCommands(
  script: ShellScript,
  locate: LocateSpan,
  around: Surroundings,
  locatorOf: (word: ShellWord) => LocateSpan,
): CommandLine {
  const hasMoved = script.commands.some(({ words }) => words[0]?.value === 'cd');
  const inside = hasMoved ? { ...around, workingFolder: undefined } : around;
  const nested = script.commands
    .flatMap(({ words }) => shellCall(words) ?? [])
    .map(({ program, code }) =>
      readShellLine({ program, text: code.value, locate: locatorOf(code) }, inside),
    );
  const own = calledScripts(script, around).map((call) => ({
    ...call,
    at: locate(call.word.span),
  }));
  return {
    shells: nested.flatMap(({ shells }) => shells),
    scripts: [...own, ...nested.flatMap(({ scripts }) => scripts)],
  };
}
