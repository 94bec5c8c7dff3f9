// A shell script as the rules see it: a flat list of commands, each with its circumstances.
import type { Branch } from './branch.ts';
import type { ShellWord } from './shell-words.ts';
import type { Span } from './span.ts';

export interface Assignment {
  name: string;
  value: ShellWord | undefined;
  span: Span;
}

export interface Redirect {
  operator: string;
  descriptor: number | undefined;
  /** The file, the descriptor, or the text of a here-document or here-string. */
  target: ShellWord | undefined;
  span: Span;
}

export interface SimpleCommand {
  /** The program and its arguments; empty for a bare assignment. */
  words: ShellWord[];
  assignments: Assignment[];
  /** Its own, then those of the groups around it. */
  redirects: Redirect[];
  span: Span;
  /** Inside a branch, a loop or a function, or after `&&` or `||`. */
  conditional: boolean;
  /** Its failure is handled: it is a condition, or `||` follows. */
  tested: boolean;
  /** Inside `$(...)`, backticks or `<(...)`. */
  substituted: boolean;
  inFunction: string | undefined;
  pipedFrom: SimpleCommand | undefined;
  pipedOnward: boolean;
}

export interface VariableUse {
  name: string;
  span: Span;
  braced: boolean;
  /** Written as `${NAME:-x}` or the like, so the author expects that it may be unset. */
  hasFallback: boolean;
  inFunction: string | undefined;
}

export interface ShellScript {
  commands: SimpleCommand[];
  variables: VariableUse[];
  /** Every assignment, with `export`, `local` and loop variables. */
  assignments: Assignment[];
  branches: Branch[];
  /** Grammar that bash has and a POSIX `sh` lacks. */
  bashSyntax: Span[];
  /** Commands in parentheses or braces. */
  groups: Span[];
  faults: { problem: string; span: Span }[];
  /** Set when the script may be sound, and is past this limit. All the lists are then empty. */
  excess?: string;
}
