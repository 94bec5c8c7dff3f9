// What a script does, in terms that are the same for every language. Spans index its source.
import { branchesAt, type Branch } from '../branch.ts';
import type { Span } from '../span.ts';
import type { MapNode } from '../tree.ts';

/** A read of an environment variable or of a positional argument. */
export interface Input {
  name: string;
  span: Span;
  /** Something other than an empty value takes its place when it is missing. */
  hasDefault: boolean;
}

/** A read of a field in the JSON on stdin. */
export interface FieldRead {
  path: string[];
  /** The last key of the path, with its quotes if it has any. */
  span: Span;
  /** The key also names the variable that receives it: `const { key } = data`. */
  isBinding?: boolean;
}

/** A field of the JSON on stdin, compared with a literal. */
export interface Comparison {
  path: string[];
  value: string;
  span: Span;
  /** The whole comparison, or the label of its `case`. */
  test: Span;
}

export interface Exit {
  /** Undefined when only a run can tell. */
  code: number | undefined;
  span: Span;
  /** Where the code is written, if it is. */
  codeSpan: Span | undefined;
  /** One of several codes that a conditional expression or a variable may hold. */
  isChosen?: boolean;
  /** It is an exception that nothing catches. */
  isThrown?: boolean;
  /** The call that passes the code to the function that exits. */
  call?: Span | undefined;
  /** What keeps the code from becoming the script's. */
  lostTo?: 'caller' | 'subshell' | 'handler' | undefined;
}

export interface Print {
  stream: 'stdout' | 'stderr';
  span: Span;
  /** `repr`: an object printed in the language's own notation, which is not JSON. */
  form: 'text' | 'json' | 'repr' | 'unknown';
  /** The literal part of what is printed. */
  text: string;
  /** The object as it is written. A value that only a run can tell is null. */
  object?: MapNode;
  /** The object may gain entries that its literal does not show. */
  isPartial?: boolean;
}

export type Content = Omit<Print, 'stream' | 'span'>;

export interface Program {
  source: string;
  language: 'shell' | 'python' | 'javascript';
  branches: Branch[];
  /** Calls of its own functions. */
  functionCalls: { name: string; span: Span }[];
  variables: Input[];
  /** The environment variables that it sets. */
  assigned: string[];
  args: Input[];
  /** Each of these consumes all of stdin. */
  stdinReads: Span[];
  /** It hands stdin, or loads code, somewhere that is not followed. */
  delegates: boolean;
  /** It sources or imports code that may do anything: set variables, exit, or answer. */
  loadsCode: boolean;
  /** Where a run may end or go elsewhere, other than at an exit or a branch: a trap, a `try`, a call. */
  detours: Span[];
  fields: FieldRead[];
  comparisons: Comparison[];
  /** The branches whose tests compare or match the tool's input or the prompt, and do nothing else. */
  requestBranches: Branch[];
  exits: Exit[];
  /** Exits and returns of code 2 after which the script goes on. */
  lostExits: Exit[];
  prints: Print[];
}

const MAX_CALL_DEPTH = 5;

export function textAt({ source }: Program, { start, end }: Span): string {
  return source.slice(start, end);
}

/** Whether the field is part of what a guard judges: the tool's input or the prompt. */
export function isRequestPath([top, key]: string[]): boolean {
  return (top === 'tool_input' && key !== undefined) || top === 'prompt';
}

/** Whether one of the branch's tests is written in a way that matches the pattern. */
export function hasTest(program: Program, { tests }: Branch, pattern: RegExp): boolean {
  return tests.some((test) => pattern.test(textAt(program, test)));
}

/** The branches that lead to `offset`, innermost first, through functions with one caller. */
export function conditionsAt(program: Program, offset: number, depth = 0): Branch[] {
  const around = branchesAt(program.branches, offset);
  const index = around.findIndex(({ name }) => name !== undefined);
  const [call, ...others] = program.functionCalls.filter(
    ({ name }) => name === around[index]?.name,
  );
  if (!call || others.length > 0 || depth > MAX_CALL_DEPTH) return around;
  return [...around.slice(0, index), ...conditionsAt(program, call.span.start, depth + 1)];
}

export function functionAt({ branches }: Program, offset: number): Branch | undefined {
  return branchesAt(branches, offset).find(({ kind }) => kind === 'function');
}

/** The source without the lines that are comments, for a rough search. */
export function uncommented({ source }: Program): string {
  return source.replace(/^[ \t]*(#|\/\/).*/gm, '');
}

/** Whether `first` has always run by the time that `second` does. */
export function precedes(program: Program, first: Span, second: Span): boolean {
  return first.start < second.start && accompanies(program, first, second);
}

/** Whether `other` lies in no branch but those that lead to `span`. */
export function accompanies(program: Program, other: Span, span: Span): boolean {
  const taken = conditionsAt(program, span.start);
  return conditionsAt(program, other.start).every((branch) => taken.includes(branch));
}
