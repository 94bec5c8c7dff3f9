// Records a program, and follows it into whatever it starts.
import { applyBuiltin, checksVariables } from './builtins.ts';
import { UNKNOWN, type Argument, type Invocation } from './invocation.ts';
import { unmarked } from './marks.ts';
import { outputOf } from './output.ts';
import { remoteStart } from './remote.ts';
import { forked, newScope, skipped, type Context } from './scope.ts';
import { shellStart } from './shells.ts';
import type { Start } from './start.ts';
import { suppliedStarts } from './suppliers.ts';
import { wrappedStart } from './wrappers.ts';

const MAX_WRAPPERS = 32;

/** Returns what the program prints. */
export function launch([command, ...args]: Argument[], context: Context): string {
  if (!command) return UNKNOWN;
  if (context.via.length > MAX_WRAPPERS || --context.walk.stepsLeft < 0)
    return skipped(context.walk);
  const { scope, walk, redirects, stdin, pipedFrom, supplier, via, remote } = context;
  const exported = [...scope.exported].map((name): [string, string] => [
    name,
    unmarked(scope.variables.get(name)?.[0] ?? UNKNOWN),
  ]);
  walk.stepsLeft -= Math.floor((exported.length + args.length) / 10);
  const invocation: Invocation = {
    program: programOf(command.text),
    command,
    args,
    cwd: scope.cwd,
    env: { ...Object.fromEntries(exported), ...context.env },
    stdout: undefined,
    ...{ redirects, stdin, pipedFrom, supplier, via, remote },
  };
  invocation.stdout = outputOf(invocation, context);
  walk.found.push(invocation);
  walk.checksVariables ||= checksVariables(invocation);
  if (applyBuiltin(invocation, scope)) return '';

  const outputs = startsOf(invocation).map((start) => follow(start, invocation, context));
  return invocation.stdout ?? (outputs.length > 0 ? outputs.join('') : UNKNOWN);
}

function programOf(path: string): string {
  const name = path.slice(Math.max(path.lastIndexOf('/'), path.lastIndexOf('\\')) + 1);
  return name.replace(/\.(?:exe|cmd)$/i, '');
}

function startsOf(invocation: Invocation): Start[] {
  const start = shellStart(invocation) ?? wrappedStart(invocation) ?? remoteStart(invocation);
  return start ? [start] : suppliedStarts(invocation);
}

function follow(start: Start, parent: Invocation, outer: Context): string {
  const context: Context = {
    ...(start.inSameShell ? outer : forked(outer)),
    env: { ...outer.env, ...start.env },
    via: [...outer.via, parent.program],
    supplier: start.supplier ?? outer.supplier,
    stdin: start.usesUpStdin ? undefined : outer.stdin,
  };
  if (start.remote) Object.assign(context, { remote: true, scope: newScope(undefined, {}) });
  if ('cwd' in start) context.scope.cwd = start.cwd;
  if (start.script === undefined) return launch(start.words ?? [], context);

  const { variables, exported } = context.scope;
  const isInherited = (name: string): boolean =>
    exported.has(name) || context.walk.environment.has(name);
  if (start.parameters)
    for (const name of variables.keys()) if (!isInherited(name)) variables.delete(name);
  for (const [name, value] of Object.entries(context.env)) variables.set(name, [value]);
  if (start.parameters) {
    variables.set('0', start.parameters.slice(0, 1));
    variables.set('@', start.parameters.slice(1));
  }
  return context.walk.run(start.script, context);
}
