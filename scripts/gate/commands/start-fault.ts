// Tells a command that never got as far as the code from code that fails.
import { kindOf } from './line-kinds.ts';

const SHELL_FAULTS: Record<number, string> = {
  126: 'a program cannot be executed (exit code 126)',
  127: 'a program was not found (exit code 127)',
};

/** How launchers say that what they were to run is not there. */
const COMPLAINTS = [
  /^(?:\S*\/)?(?:ba|da|z)?sh: (?:(?:line )?\d+: )?(?:cd: |0: (?:cannot|Can't) open )/,
  /^\S*sh: -c: .*(?:syntax error|unexpected EOF)/,
  /^npm (?:error|ERR!) (?:missing script|enoent Could not read package|could not determine executable|npx canceled|No workspaces found)/i,
  /^Error: no test specified$/,
  /^\s*ERR_PNPM_(?:NO_SCRIPT|NO_IMPORTER_MANIFEST_FOUND|\w+ +Command ".*" not found)/,
  /^(?:error Command ".*" not found|Usage Error: Couldn't find a script|error: Script not found)/,
  // With ", needed by", the target is there and a source file is gone: that is the code's fault.
  /^g?make: \*\*\* (?:No rule to make target [`'][^']*'\.|No targets specified|.*No such file or directory\.)/,
  /^g?make(?:\[\d+\])?: (?:\*\*\* .* Error 12[67]$|\S+: (?:No such file or directory|Command not found)$)/,
  /^\S*python[\d.]*(?:\.exe)?: (?:No module named|can't open file)/,
  /^error: (?:no such (?:sub)?command|could not find `Cargo\.toml`|Failed to spawn|Justfile does not contain recipe)/,
  /^(?:Command not found: |bundler: command not found|Could not locate Gemfile|go: go\.mod file not found)/,
];

/** Alone this proves nothing: a script may go on past a missing program, or look for its own output. */
const MISSING_PROGRAM =
  /^\S*(?:sh|env): .*(?:not found|No such file|Permission denied|bad interpreter|cannot execute)/;

/** Node says the same of a missing import, but then names the files that led to it. */
const MISSING_ENTRY = /^Error: Cannot find module .*(?=\n[^]*requireStack: \[\])/m;

/** Why the command could not start, or undefined when the code has been judged. */
export function startFault(exitCode: number, digest: string): string | undefined {
  const lines = digest.split('\n');
  const complaints = lines.filter((line) => COMPLAINTS.some((form) => form.test(line)));
  const complaint = (complaints[0] ?? MISSING_ENTRY.exec(digest)?.[0])?.trim();
  const missing = lines.findLast((line) => MISSING_PROGRAM.test(line));
  if (exitCode in SHELL_FAULTS) return missing ?? complaint ?? SHELL_FAULTS[exitCode];

  // A failing test may print any of these, and has failed all the same.
  const others = lines.filter((line) => !complaints.includes(line) && line !== complaint);
  if (complaint === undefined || others.some(reportsFailure)) return undefined;
  return /Error 12[67]$/.test(complaint) ? (missing ?? complaint) : complaint;
}

function reportsFailure(line: string): boolean {
  const kind = kindOf(line);
  return (
    kind === 'failure' || (kind === 'summary' && /\b[1-9]\d* (?:fail|error)|fail [1-9]/i.test(line))
  );
}
