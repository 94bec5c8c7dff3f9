// The commands that change the shell itself.
import { pathOf, UNKNOWN, type Invocation } from './invocation.ts';
import { toValue } from './marks.ts';
import { readOptions } from './options.ts';
import type { Scope } from './scope.ts';

type Builtin = (invocation: Invocation, scope: Scope) => void;

const BUILTINS = new Map<string, Builtin>([
  ['cd', changeFolder],
  ['pushd', pushFolder],
  ['popd', popFolder],
  ['export', exportNames],
  ['declare', exportNames],
  ['typeset', exportNames],
  ['unset', unsetNames],
  ['read', readNames],
  ['set', setParameters],
  ['shift', shiftParameters],
]);

/** Returns whether the program is one of them. */
export function applyBuiltin(invocation: Invocation, scope: Scope): boolean {
  const builtin = BUILTINS.get(invocation.program);
  builtin?.(invocation, scope);
  return builtin !== undefined;
}

export function checksVariables({ program, args }: Invocation): boolean {
  if (program === 'set') return args.some(({ text }) => /^-\w*u|^nounset$/.test(text));
  return ['[', 'test', 'source', '.'].includes(program);
}

function changeFolder({ args }: Invocation, scope: Scope): void {
  const [target] = readOptions(args).operands;
  const name = target === undefined ? 'HOME' : target.text === '-' ? 'OLDPWD' : undefined;
  const folder = name ? scope.variables.get(name)?.[0] : target?.text;
  scope.variables.set('OLDPWD', [scope.cwd ?? UNKNOWN]);
  const isUnknown = folder === undefined || target?.glob !== undefined;
  scope.cwd = isUnknown ? undefined : pathOf(folder || '.', scope.cwd);
}

function pushFolder(invocation: Invocation, scope: Scope): void {
  const from = scope.cwd;
  if (invocation.args.length === 0) popFolder(invocation, scope);
  else changeFolder(invocation, scope);
  scope.stack.push(from);
}

function popFolder(_: Invocation, scope: Scope): void {
  scope.cwd = scope.stack.pop();
}

function exportNames({ program, args }: Invocation, { variables, exported }: Scope): void {
  const { operands, has } = readOptions(args);
  if (program !== 'export' && !has('-x')) return;
  for (const { text } of operands) {
    const [name = '', ...value] = text.split('=');
    if (value.length > 0) variables.set(name, [value.join('=')]);
    if (has('-n')) exported.delete(name);
    else exported.add(name);
  }
}

function unsetNames({ args }: Invocation, { variables, exported, functions }: Scope): void {
  const { operands, has } = readOptions(args);
  for (const { text } of operands) {
    if (has('-f')) functions.delete(text);
    else variables.set(text, ['']);
    exported.delete(text);
  }
}

function readNames({ args }: Invocation, { variables }: Scope): void {
  for (const { text } of readOptions(args, { valued: '-d -i -n -N -p -t -u' }).operands)
    variables.set(text, [UNKNOWN]);
}

function setParameters({ args }: Invocation, { variables }: Scope): void {
  const { afterDashes } = readOptions(args);
  if (afterDashes) variables.set('@', afterDashes.map(toValue));
}

function shiftParameters({ args }: Invocation, { variables }: Scope): void {
  const parameters = variables.get('@');
  if (parameters) variables.set('@', parameters.slice(Number(args[0]?.text ?? 1)));
}
