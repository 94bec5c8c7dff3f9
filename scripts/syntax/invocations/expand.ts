// Turns the words of a command into arguments, and reads the commands that are substituted in them.
import type { NodeOf, Word, WordPart } from '../shell-parser.ts';
import { expandMarkedBraces, markBraces } from './braces.ts';
import { UNKNOWN, type Argument } from './invocation.ts';
import { BREAK, markWildcards, QUOTED, toArgument, unmarked } from './marks.ts';
import { parameterValue, valuesOf, variableValue } from './parameters.ts';
import { forked, MAX_ARGUMENTS, type Context, type Scope } from './scope.ts';

export function expandArguments(word: Word, context: Context): Argument[] {
  const { found } = context.walk;
  const count = found.length;
  const marked = markedWord(word, context, false);
  const from = found.length > count && isSubstitution(word.parts) ? found.at(-1) : undefined;
  const variants = context.walk.stepsLeft > 0 ? expandMarkedBraces(marked) : [];
  context.walk.stepsLeft -= variants.length - 1;
  return variants
    .flatMap((variant) => variant.split(BREAK, MAX_ARGUMENTS))
    .filter((field) => field !== '')
    .map((field) => ({ ...toArgument(field, word.text), from }));
}

function isSubstitution([part, ...others]: readonly WordPart[] = []): boolean {
  if (others.length > 0) return false;
  if (part?.type === 'DoubleQuoted') return isSubstitution(part.parts);
  return part?.type === 'CommandExpansion' || part?.type === 'ProcessSubstitution';
}

/** For the value of an assignment or a here-string, which is neither split nor globbed. */
export function expandText(word: Word, context: Context): string {
  return unmarked(markedWord(word, context, true));
}

export function expandHereDoc(node: NodeOf<'HereDoc'>, context: Context): string {
  const { body, delimiter, operator } = node;
  const plain = delimiter?.quoted ? body.text : body.text.replace(/\\([$`\\])|\\\n/g, '$1');
  const text = body.parts ? unmarked(markedParts(body.parts, context, true)) : plain;
  return operator === '<<-' ? text.replace(/^\t+/gm, '') : text;
}

function markedWord(word: Word, context: Context, quoted: boolean): string {
  const marked = word.parts ? markedParts(word.parts, context, quoted) : QUOTED + word.value;
  const tilde = /^(\w+=)?~([\w.+-]*)(?=\/|$)/.exec(word.text);
  if (!tilde) return marked;
  const [, name = '', user = ''] = tilde;
  return marked.replace(tilde[0], () => name + tildeFolder(user, context.scope));
}

function tildeFolder(user: string, scope: Scope): string {
  const name = user === '+' ? 'PWD' : user === '-' ? 'OLDPWD' : 'HOME';
  const [folder = UNKNOWN] = valuesOf(name, scope) ?? [];
  // Another user's home is taken to lie beside this one.
  return name === 'HOME' && user !== '' ? `${folder}/../${user}` : folder;
}

function markedParts(parts: readonly WordPart[], context: Context, quoted: boolean): string {
  return parts.map((part) => markedPart(part, context, quoted)).join('');
}

function markedPart(part: WordPart, context: Context, quoted: boolean): string {
  const split = (value: string): string =>
    quoted ? value : markWildcards(value).replace(/[ \t\n]+/g, BREAK);
  switch (part.type) {
    case 'Literal':
      return part.value;
    case 'SingleQuoted':
    case 'AnsiCQuoted':
      return QUOTED + part.value;
    case 'DoubleQuoted':
    case 'LocaleString':
      return (part.text === '"$@"' ? '' : QUOTED) + markedParts(part.parts, context, true);
    case 'Glob':
      return markWildcards(part.text);
    case 'ExtendedGlob':
      return markWildcards(part.operator === '!' ? '*' : UNKNOWN);
    case 'BraceExpansion':
      return markedBraces(part, context);
    case 'SimpleExpansion':
      return split(variableValue(part.text.slice(1), context));
    case 'ParameterExpansion':
      return split(parameterValue(part, context, expandText));
    case 'CommandExpansion':
      return split(substituted(part, context).trimEnd());
    case 'ProcessSubstitution':
      substituted(part, context);
      return UNKNOWN;
    case 'ArithmeticExpansion':
      if (part.expression) context.walk.run(part.expression, context);
      return UNKNOWN;
  }
}

function markedBraces({ parts, text }: NodeOf<'BraceExpansion'>, context: Context): string {
  if (!parts) return markBraces(markWildcards(text));
  const inner = parts.map((part) =>
    part.type === 'Literal' ? markBraces(part.value) : markedPart(part, context, false),
  );
  return markBraces('{') + inner.join('') + markBraces('}');
}

export function substituted(
  { script }: NodeOf<'CommandExpansion' | 'ProcessSubstitution'>,
  context: Context,
): string {
  return script ? context.walk.run(script, { ...forked(context), redirects: [] }) : UNKNOWN;
}
