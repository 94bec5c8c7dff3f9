// Follows the JSON on stdin through the pipes and variables of a shell script.
import { alignment } from '../align.ts';
import type { ShellScript, SimpleCommand } from '../shell-script.ts';
import type { ShellWord } from '../shell-words.ts';
import { contains, spanAt, type Span } from '../span.ts';
import { jqCall, jqFields, jqPath } from './jq.ts';
import type { Comparison, FieldRead } from './program.ts';
import { callsOf, variableOrigins, wordOrigins } from './shell-origins.ts';

/** A path into the JSON on stdin, or undefined for other data. */
type Path = string[] | undefined;

const MAX_HOPS = 8;

export function programOf({ words }: SimpleCommand): string {
  const path = words[0]?.value ?? '';
  return path.slice(path.lastIndexOf('/') + 1);
}

/** Whether the command's stdin is the script's own. */
export function inheritsStdin({ pipedFrom, redirects }: SimpleCommand): boolean {
  const redirect = redirects.find(({ operator }) => operator.startsWith('<'));
  return redirect ? redirect.target?.value === '/dev/stdin' : !pipedFrom;
}

export function drainsStdin(command: SimpleCommand): boolean {
  if (!inheritsStdin(command)) return false;
  const args = command.words.slice(1);
  if (programOf(command) === 'jq') return jqCall(args).readsStdin;
  return (
    programOf(command) === 'cat' && args.every(({ value }) => /^(-|\/dev\/stdin)$/.test(value))
  );
}

/** The part of the JSON that reaches a command's stdin. */
export function inputOf(script: ShellScript, command: SimpleCommand, hops = 0): Path {
  if (hops > MAX_HOPS) return undefined;
  if (inheritsStdin(command)) return isFedOtherwise(script, command) ? undefined : [];
  const redirect = command.redirects.find(({ operator }) => operator.startsWith('<'));
  if (!redirect) return command.pipedFrom && outputOf(script, command.pipedFrom, hops + 1);
  return redirect.operator === '<<<' ? pathOfWord(script, redirect.target, hops + 1) : undefined;
}

export function fieldsIn(script: ShellScript, source: string): FieldRead[] {
  return script.commands.flatMap((command) => {
    if (programOf(command) !== 'jq') return [];
    const { filter, readsStdin, isPlain } = jqCall(command.words.slice(1));
    const base = readsStdin && isPlain ? inputOf(script, command) : undefined;
    if (!filter || !base) return [];
    return wordOrigins(script, filter).flatMap(({ word }) => {
      if (word.pieces.some(({ kind }) => kind !== 'text')) return [];
      const locate = alignment(source, word.span, word.value);
      return jqFields(word.value, base).map(({ path, span }) => ({ path, span: locate(span) }));
    });
  });
}

export function comparisonsIn(script: ShellScript, source: string): Comparison[] {
  const operand = /"? +(?:==?|!=) +(["']?\w+["']?)(?=[\s\]])/y;
  const subjects = [
    ...script.variables.map(({ name, span }) => ({
      span,
      pathOf: () => pathOfVariable(script, name, 0),
    })),
    ...script.commands
      .filter(
        (command) =>
          command.substituted && !command.pipedOnward && source[command.span.end] === ')',
      )
      .map((command) => ({
        span: spanAt(command.span.end, 1),
        pathOf: () => outputOf(script, command, 0),
      })),
  ];
  return subjects.flatMap(({ span, pathOf }) => {
    operand.lastIndex = span.end;
    const literal = operand.exec(source)?.[1];
    const literals: Span[] = literal
      ? [spanAt(operand.lastIndex - literal.length, literal.length)]
      : script.branches.flatMap(({ tests: [subject, ...patterns] }) =>
          subject && contains(subject, span.start) ? patterns : [],
        );
    const path = literals.length > 0 ? pathOf() : undefined;
    return literals.flatMap((at) => {
      const value = /^["']?(\w+)["']?$/.exec(source.slice(at.start, at.end))?.[1];
      return path && value ? [{ path, value, span: at, test: at }] : [];
    });
  });
}

/** A function gets the stdin of its caller. */
function isFedOtherwise(script: ShellScript, { inFunction }: SimpleCommand): boolean {
  return !callsOf(script, inFunction).every(inheritsStdin);
}

/** The part of the JSON that a command prints. */
export function outputOf(script: ShellScript, command: SimpleCommand, hops = 0): Path {
  const args = command.words.slice(1);
  const name = programOf(command);
  if (name === 'cat') return drainsStdin(command) ? inputOf(script, command, hops) : undefined;
  if (name === 'echo' || name === 'printf') {
    const [word, ...others] = args.filter(({ value }) => !/^(-[neE]+|%s(\\n)?)$/.test(value));
    return others.length === 0 ? pathOfWord(script, word, hops) : undefined;
  }
  if (name !== 'jq') return undefined;
  const { filter, readsStdin, isPlain } = jqCall(args);
  const base = readsStdin && isPlain ? inputOf(script, command, hops) : undefined;
  const path = filter && jqPath(filter.value);
  return base && path && [...base, ...path];
}

function pathOfWord(script: ShellScript, word: ShellWord | undefined, hops: number): Path {
  const [piece, ...others] = word?.pieces ?? [];
  if (!word || !piece || others.length > 0 || piece.kind === 'text') return undefined;
  if (piece.kind === 'variable' && /^[1-9]$/.test(piece.name) && hops <= MAX_HOPS) {
    const [first, ...rest] = variableOrigins(script, piece.name, word.span.start).map((origin) =>
      pathOfWord(script, origin.word, hops + 2),
    );
    return rest.every((path) => String(path) === String(first)) ? first : undefined;
  }
  if (piece.kind === 'variable') return pathOfVariable(script, piece.name, hops);
  if (/^\$\(< ?\/dev\/stdin\)$/.test(piece.text)) return [];
  const last = script.commands.find(
    ({ span, pipedOnward }) => contains(word.span, span.start) && !pipedOnward,
  );
  return last && outputOf(script, last, hops + 1);
}

function pathOfVariable(script: ShellScript, name: string, hops: number): Path {
  if (hops > MAX_HOPS) return undefined;
  const [only, ...others] = script.assignments.filter(
    (assignment) => assignment.name === name && !/^(\{\})?$/.test(assignment.value?.value ?? '?'),
  );
  if (only) return others.length === 0 ? pathOfWord(script, only.value, hops + 1) : undefined;
  const read = script.commands.find(
    (command) => programOf(command) === 'read' && command.words.at(-1)?.value === name,
  );
  return read && inputOf(script, read, hops + 1);
}
