// One command: its assignments, its arguments, and the function or program that it names.
import type { Command, NodeOf, SyntaxNode } from '../shell-parser.ts';
import { expandArguments, expandText } from './expand.ts';
import { literal, type Argument } from './invocation.ts';
import { launch } from './launch.ts';
import { toValue } from './marks.ts';
import { printed, redirected } from './redirects.ts';
import { MAX_ARGUMENTS, type Context } from './scope.ts';

export function runCommand(node: Command, outer: Context): string {
  const assignments = node.prefix.filter((item) => item.type === 'Assignment');
  outer.walk.isCutShort ||= node.args.length > MAX_ARGUMENTS;
  const words = (node.name ? [node.name, ...node.args.slice(0, MAX_ARGUMENTS)] : []).flatMap(
    (word) => (word.type === 'Word' ? expandArguments(word, outer) : declare(word, outer)),
  );
  const context = redirected(node.redirects, outer);
  const [command, ...args] = words;
  if (!command) {
    for (const assignment of assignments) declare(assignment, outer);
    if (node.redirects.length > 0) launch([literal('')], context);
    return '';
  }

  context.env = { ...context.env };
  for (const assignment of assignments)
    context.env[assignment.name] = valuesOf(assignment, outer).join(' ');
  // `command` and `sudo` pass over functions, so only the first word can name one.
  const body = context.scope.functions.get(command.text);
  const output = body ? call(command.text, body, args, context) : launch(words, context);
  return printed(output, context, outer);
}

/** Returns the assignment as the argument that `export` or `local` gets. */
function declare(node: NodeOf<'Assignment'>, context: Context): Argument {
  const { variables } = context.scope;
  const values = valuesOf(node, context);
  const before = node.append ? (variables.get(node.name) ?? []) : [];
  const joined = [...before, ...values];
  variables.set(node.name, node.value.type === 'Word' ? [joined.join('')] : joined);
  return { ...literal(`${node.name}=${values.join(' ')}`), written: node.text };
}

function valuesOf({ value }: NodeOf<'Assignment'>, context: Context): string[] {
  if (value.type === 'Word') return [expandText(value, context)];
  return value.elements.flatMap((word) => expandArguments(word, context).map(toValue));
}

function call(name: string, body: SyntaxNode, args: Argument[], context: Context): string {
  const { scope } = context;
  const outerArgs = scope.variables.get('@');
  scope.variables.set('@', args.map(toValue));
  // Reading its body once shows all that a recursive function runs.
  scope.functions.delete(name);
  const output = context.walk.run(body, context);
  scope.functions.set(name, body);
  if (outerArgs) scope.variables.set('@', outerArgs);
  else scope.variables.delete('@');
  return output;
}
