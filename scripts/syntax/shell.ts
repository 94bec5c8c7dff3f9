// Flattens a script into its simple commands.
import { moreThan } from './limits.ts';
import { branchesOf } from './shell-branches.ts';
import { forEachChild, parse } from './shell-parser.ts';
import type { Command, Redirection, SyntaxNode } from './shell-parser.ts';
import type { Assignment, Redirect, ShellScript, SimpleCommand } from './shell-script.ts';
import { dynamicWord, piecesOf, spanOf, toWord, type ShellWord } from './shell-words.ts';

type Context = Omit<SimpleCommand, 'words' | 'assignments' | 'span'>;

const MAX_LENGTH = 256_000;

const TOP_LEVEL: Context = {
  redirects: [],
  conditional: false,
  tested: false,
  substituted: false,
  inFunction: undefined,
  pipedFrom: undefined,
  pipedOnward: false,
};

const BASH_NODES: readonly SyntaxNode['type'][] = [
  'AnsiCQuoted',
  'ArithmeticCommand',
  'ArithmeticFor',
  'ArrayValue',
  'HereString',
  'ProcessSubstitution',
  'TestCommand',
];
const BASH_OPERATIONS = ['CaseModification', 'Replace', 'Slice'];

export function parseShell(source: string): ShellScript {
  if (source.length > MAX_LENGTH)
    return { ...emptyScript(), excess: moreThan(MAX_LENGTH, 'characters of shell') };
  const script = emptyScript();
  try {
    visit(parse(source), TOP_LEVEL, script);
    const gaveUp = script.faults.some(({ problem }) => problem.endsWith('depth exceeded'));
    if (!gaveUp) return script;
  } catch (error) {
    if (!(error instanceof RangeError)) throw error;
  }
  return { ...emptyScript(), excess: 'it is nested too deeply' };
}

/** A script of one command, for words that no shell has to split. */
export function plainCommand(words: ShellWord[]): ShellScript {
  const span = { start: words[0]?.span.start ?? 0, end: words.at(-1)?.span.end ?? 0 };
  return { ...emptyScript(), commands: [{ ...TOP_LEVEL, words, assignments: [], span }] };
}

function emptyScript(): ShellScript {
  return {
    commands: [],
    variables: [],
    assignments: [],
    branches: [],
    bashSyntax: [],
    groups: [],
    faults: [],
  };
}

function visit(node: SyntaxNode, context: Context, script: ShellScript): void {
  record(node, context, script);
  const descend = (child: SyntaxNode, changes?: Partial<Context>): void =>
    visit(child, changes ? { ...context, ...changes } : context, script);

  switch (node.type) {
    case 'AndOr':
      node.commands.forEach((child, index) =>
        descend(child, {
          conditional: context.conditional || index > 0,
          tested: context.tested || node.operators.includes('||', index),
        }),
      );
      return;
    case 'Pipeline':
      node.commands.forEach((child, index) =>
        descend(child, {
          pipedFrom: index > 0 ? lastAtLevel(script, context) : context.pipedFrom,
          pipedOnward: context.pipedOnward || index < node.commands.length - 1,
        }),
      );
      return;
    case 'If':
    case 'Elif':
    case 'While':
      forEachChild(node, (child) =>
        descend(child, child === node.clause ? { tested: true } : { conditional: true }),
      );
      return;
    case 'CaseItem':
    case 'For':
      forEachChild(node, (child) => descend(child, { conditional: true }));
      return;
    case 'Function':
      descend(node.body, { conditional: true, inFunction: node.name.value });
      return;
    case 'Redirected':
      descend(node.command, {
        redirects: [...node.redirects.map(toRedirect), ...context.redirects],
      });
      for (const redirect of node.redirects) descend(redirect);
      return;
    case 'CommandExpansion':
    case 'ProcessSubstitution':
      forEachChild(node, (child) =>
        descend(child, { substituted: true, redirects: [], pipedOnward: false }),
      );
      return;
    default:
      forEachChild(node, (child) => descend(child));
  }
}

/** The previous stage of a pipeline, rather than a substitution in one of its arguments. */
function lastAtLevel(script: ShellScript, context: Context): SimpleCommand | undefined {
  return script.commands.findLast(
    (command) => command.pipedOnward && command.substituted === context.substituted,
  );
}

function record(node: SyntaxNode, context: Context, script: ShellScript): void {
  const span = spanOf(node);
  const { inFunction } = context;
  if (isBashSyntax(node)) script.bashSyntax.push(span);
  if (node.type === 'Subshell' || node.type === 'BraceGroup') script.groups.push(span);
  script.branches.push(...branchesOf(node));

  if (node.type === 'Script') {
    for (const { message, pos } of ('errors' in node && node.errors) || []) {
      script.faults.push({ problem: message, span: { start: pos, end: pos } });
    }
  } else if (node.type === 'Command') {
    script.commands.push(toCommand(node, context));
  } else if (node.type === 'Assignment') {
    script.assignments.push(toAssignment(node));
  } else if (node.type === 'For') {
    script.assignments.push({ name: node.name.value, value: undefined, span: spanOf(node.name) });
  } else if (node.type === 'SimpleExpansion') {
    const name = node.text.slice(1);
    script.variables.push({ name, span, braced: false, hasFallback: false, inFunction });
  } else if (node.type === 'ParameterExpansion') {
    const hasFallback = node.operation?.type === 'Default';
    script.variables.push({ name: node.parameter, span, braced: true, hasFallback, inFunction });
  }
}

function isBashSyntax(node: SyntaxNode): boolean {
  if (node.type !== 'ParameterExpansion') return BASH_NODES.includes(node.type);
  return BASH_OPERATIONS.includes(node.operation?.type ?? '');
}

function toCommand(node: Command, context: Context): SimpleCommand {
  const args = node.args.map((arg) =>
    arg.type === 'Word' ? toWord(arg) : dynamicWord(arg.text, spanOf(arg)),
  );
  return {
    ...context,
    words: node.name ? [toWord(node.name), ...args] : [],
    assignments: node.prefix.filter((item) => item.type === 'Assignment').map(toAssignment),
    redirects: [...node.redirects.map(toRedirect), ...context.redirects],
    span: spanOf(node),
  };
}

function toAssignment(node: Extract<SyntaxNode, { type: 'Assignment' }>): Assignment {
  const value = node.value.type === 'Word' ? toWord(node.value) : undefined;
  return { name: node.name, value, span: spanOf(node) };
}

function toRedirect(node: Redirection): Redirect {
  const descriptor = node.descriptor?.type === 'FileDescriptor' ? node.descriptor.value : undefined;
  const common = { operator: node.operator, descriptor, span: spanOf(node) };
  if (node.type !== 'HereDoc') return { ...common, target: node.target && toWord(node.target) };
  const { text, parts } = node.body;
  const pieces = piecesOf(parts, text, 'double');
  return { ...common, target: { value: text, span: spanOf(node.body), pieces } };
}
