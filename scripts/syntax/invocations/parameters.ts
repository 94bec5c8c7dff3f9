// The values of `$NAME` and `${NAME...}`.
import type { NodeOf, Word } from '../shell-parser.ts';
import { UNKNOWN } from './invocation.ts';
import { BREAK, UNSET } from './marks.ts';
import type { Context, Scope } from './scope.ts';

/** A longer value counts as unknown, since each `a=$a$a` doubles it. */
const MAX_VALUE_LENGTH = 100_000;

/** The usual ways to take a path apart. */
const TRIMMED = new Map([
  ['%/', /\/$/],
  ['%/*', /\/[^/]*$/],
  ['##*/', /^.*\//s],
]);

export function variableValue(name: string, context: Context): string {
  return valueOf(name, undefined, context) ?? unsetValue(name, context);
}

export function parameterValue(
  { parameter, prefix, index, operation }: NodeOf<'ParameterExpansion'>,
  context: Context,
  expand: (word: Word, context: Context) => string,
): string {
  const value = prefix ? UNKNOWN : valueOf(parameter, index?.text, context);
  if (!operation) return value ?? unsetValue(parameter, context);
  if (operation.type === 'Remove') {
    const trimmed = TRIMMED.get(operation.operator + operation.operand.text);
    if (value === undefined) return unsetValue(parameter, context);
    return trimmed && !value.includes(UNKNOWN) ? value.replace(trimmed, '') : UNKNOWN;
  }
  if (operation.type !== 'Default') return UNKNOWN;

  const operand = expand(operation.operand, context);
  if (operation.operator.endsWith('?')) {
    context.walk.checksVariables = true;
    return value || UNKNOWN;
  }
  if (operation.operator.endsWith('+')) return value ? operand : UNKNOWN;
  if (operation.operator.endsWith('=') && !value) context.scope.variables.set(parameter, [operand]);
  // The default is the value that its author expects.
  return value || operand;
}

function valueOf(name: string, index: string | undefined, context: Context): string | undefined {
  if (/^[1-9]\d*$/.test(name)) return valueOf('@', String(Number(name) - 1), context);
  const values = valuesOf(name === '*' ? '@' : name, context.scope);
  if (!values) return /^\w+$/.test(name) ? undefined : UNKNOWN;
  const which = index ?? (name === '@' || name === '*' ? '@' : '0');
  const value = which === '@' || which === '*' ? values.join(BREAK) : values[Number(which)];
  if (value === undefined || value.length > MAX_VALUE_LENGTH) return UNKNOWN;
  context.walk.stepsLeft -= Math.floor(value.length / 100);
  return context.walk.stepsLeft > 0 ? value : UNKNOWN;
}

function unsetValue(name: string, { walk }: Context): string {
  return walk.checksVariables || walk.isSet?.(name) ? UNKNOWN : UNSET;
}

export function valuesOf(name: string, scope: Scope): string[] | undefined {
  return name === 'PWD' ? [scope.cwd ?? UNKNOWN] : scope.variables.get(name);
}
