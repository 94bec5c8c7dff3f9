// Follows a shell word back through variables and arguments to where its value is written.
import { branchesAt } from '../branch.ts';
import type { ShellScript, SimpleCommand } from '../shell-script.ts';
import { expandWord, type ShellWord } from '../shell-words.ts';
import { contains, spanAt, type Span } from '../span.ts';

export interface WordOrigin {
  word: ShellWord;
  /** The call that passes it to a function. */
  call?: Span | undefined;
  /** A test or another assignment may keep it from arriving. */
  mayBeDiverted: boolean;
}

const MAX_HOPS = 3;
const callsByScript = new WeakMap<ShellScript, Map<string, SimpleCommand[]>>();

export function wordOrigins(script: ShellScript, word: ShellWord, hops = 0): WordOrigin[] {
  const [piece, ...rest] = word.pieces;
  const isVariable = piece?.kind === 'variable' && rest.length === 0 && hops <= MAX_HOPS;
  const origins = isVariable ? variableOrigins(script, piece.name, word.span.start, hops) : [];
  const all = isVariable ? [...origins, ...defaultsOf(script, word)] : [];
  return all.length > 0 ? all : [{ word, mayBeDiverted: false }];
}

/** The default of `${2:-text}`, for each call that leaves the argument out. */
function defaultsOf(script: ShellScript, { pieces: [piece], span }: ShellWord): WordOrigin[] {
  if (piece?.kind !== 'variable' || !piece.fallback || !/^[1-9]$/.test(piece.name)) return [];
  const value = expandWord(piece.fallback, {});
  if (value === undefined) return [];
  const word = { value, pieces: piece.fallback, span: spanAt(span.start) };
  return callsOf(script, functionNameAt(script, span.start))
    .filter(({ words }) => words.length <= Number(piece.name))
    .map((call) => ({ word, call: call.span, mayBeDiverted: false }));
}

/** What `$name` may hold at an offset. Empty when that is unknown. */
export function variableOrigins(
  script: ShellScript,
  name: string,
  offset: number,
  hops = 0,
): WordOrigin[] {
  const owner = functionNameAt(script, offset);
  const isArgument = /^[1-9]$/.test(name);
  const steps = isArgument ? passed(script, owner, Number(name)) : assigned(script, name, owner);
  const isTested = script.variables.some(
    (use) =>
      use.name === name &&
      (!isArgument || use.inFunction === owner) &&
      script.branches.some(({ tests }) => tests.some((test) => contains(test, use.span.start))),
  );
  return steps.flatMap((step) =>
    wordOrigins(script, step.word, hops + 1).map(({ word, call, mayBeDiverted }) => ({
      word,
      call: step.call ?? call,
      mayBeDiverted: isTested || step.mayBeDiverted || mayBeDiverted,
    })),
  );
}

export function callsOf(script: ShellScript, name: string | undefined): SimpleCommand[] {
  if (name === undefined) return [];
  const known = callsByScript.get(script) ?? new Map<string, SimpleCommand[]>();
  callsByScript.set(script, known);
  const calls = known.get(name) ?? script.commands.filter(({ words }) => words[0]?.value === name);
  known.set(name, calls);
  return calls;
}

function functionNameAt({ branches }: ShellScript, offset: number): string | undefined {
  return branchesAt(branches, offset).find(({ name }) => name)?.name;
}

function passed(script: ShellScript, owner: string | undefined, position: number): WordOrigin[] {
  if (callsOf(script, 'shift').some(({ inFunction }) => inFunction === owner)) return [];
  return callsOf(script, owner).flatMap(({ words, span }) => {
    const word = words[position];
    return word ? [{ word, call: span, mayBeDiverted: false }] : [];
  });
}

/** A function's own assignments hide those outside it. */
function assigned(script: ShellScript, name: string, owner: string | undefined): WordOrigin[] {
  const all = script.assignments.filter((assignment) => assignment.name === name);
  const own = all.filter(({ span }) => owner && functionNameAt(script, span.start) === owner);
  const visible = own.length > 0 ? own : all;
  if (visible.some(({ value }) => !value)) return [];
  return visible.flatMap(({ value, span }, index) => {
    const [branch] = branchesAt(script.branches, span.start);
    const mayBeDiverted = visible
      .slice(index + 1)
      .some((later) => !branch || contains(branch.span, later.span.start));
    return value ? [{ word: value, mayBeDiverted }] : [];
  });
}
