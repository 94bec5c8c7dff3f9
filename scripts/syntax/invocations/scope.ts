// What a shell remembers from one command to the next.
import type { SyntaxNode } from '../shell-parser.ts';
import { UNKNOWN, type Invocation } from './invocation.ts';

/** Steps for one line: enough for several thousand commands. What lies beyond is not read. */
export const MAX_STEPS = 50_000;
export const MAX_ARGUMENTS = 2_000;

export interface Scope {
  cwd: string | undefined;
  /** The folders under `pushd`. */
  stack: (string | undefined)[];
  /** One value each, or an array's elements. `@` holds the positional parameters. */
  variables: Map<string, string[]>;
  exported: Set<string>;
  functions: Map<string, SyntaxNode>;
}

/** What a command takes over from the pipes, groups and wrappers around it. */
type Inherited = Pick<
  Invocation,
  'env' | 'redirects' | 'stdin' | 'pipedFrom' | 'supplier' | 'via' | 'remote'
>;

/** One reading of a line. */
export interface Walk {
  found: Invocation[];
  /** Counts down, so that loops and recursion end. */
  stepsLeft: number;
  /** A limit has left some of the line unread. */
  isCutShort: boolean;
  /** The names of the variables that the line starts with, which each new shell gets too. */
  environment: Set<string>;
  /** The line has tested something, read a file of variables, or made an unset one an error. */
  checksVariables: boolean;
  isSet: ((name: string) => boolean) | undefined;
  repositoryRoot: ((folder: string) => string | undefined) | undefined;
  /** Reads a piece of shell, and returns what it prints. */
  run: (code: SyntaxNode | string, context: Context) => string;
}

export interface Context extends Inherited {
  scope: Scope;
  depth: number;
  walk: Walk;
}

/** Notes that a limit is reached, and stands for the output of what is not read. */
export function skipped(walk: Walk): string {
  walk.isCutShort = true;
  return UNKNOWN;
}

export function newScope(cwd: string | undefined, variables: Record<string, string>): Scope {
  return {
    cwd,
    stack: [],
    variables: new Map(Object.entries(variables).map(([name, value]) => [name, [value]])),
    exported: new Set(),
    functions: new Map(),
  };
}

/** For a subshell or a branch, whose changes do not reach the commands after it. */
export function forked(context: Context): Context {
  const { cwd, stack, variables, exported, functions } = context.scope;
  context.walk.stepsLeft -= Math.floor((variables.size + functions.size + stack.length) / 50);
  const scope = {
    cwd,
    stack: [...stack],
    variables: new Map(variables),
    exported: new Set(exported),
    functions: new Map(functions),
  };
  return { ...context, scope };
}

/** After one of several branches has run, only what they agree on is known. */
export function mergeInto(scope: Scope, [first, ...others]: Scope[]): void {
  if (!first) return;
  Object.assign(scope, first);
  for (const other of others) {
    if (other.cwd !== scope.cwd) scope.cwd = undefined;
    for (const name of new Set([...scope.variables.keys(), ...other.variables.keys()])) {
      const [mine, theirs] = [scope, other].map(({ variables }) => variables.get(name)?.join('\0'));
      if (mine !== theirs) scope.variables.set(name, [UNKNOWN]);
    }
    for (const name of other.exported) scope.exported.add(name);
    for (const [name, body] of other.functions) scope.functions.set(name, body);
  }
}
