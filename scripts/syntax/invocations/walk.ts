// Follows the grammar of a script: its lists, pipes, branches and loops.
import { forEachChild, parse, type NodeOf, type SyntaxNode } from '../shell-parser.ts';
import { expandArguments, expandText } from './expand.ts';
import { UNKNOWN } from './invocation.ts';
import { toValue } from './marks.ts';
import { redirected, printed } from './redirects.ts';
import {
  forked,
  MAX_STEPS,
  mergeInto,
  skipped,
  type Context,
  type Scope,
  type Walk,
} from './scope.ts';
import { runCommand } from './simple-command.ts';

const MAX_DEPTH = 200;
const MAX_SOURCE_LENGTH = 256_000;
const MAX_ROUNDS = 32;
const BRANCHING = ['If', 'Case', 'AndOr'];

/** Returns what the code prints. */
export function run(code: SyntaxNode | string, outer: Context): string {
  const cost = typeof code === 'string' && outer.depth > 0 ? Math.ceil(code.length / 100) : 1;
  outer.walk.stepsLeft -= cost;
  if (outer.walk.stepsLeft < 0 || outer.depth > MAX_DEPTH) return skipped(outer.walk);
  const node = typeof code === 'string' ? parse(shortened(code, outer.walk)) : code;
  const context = { ...outer, depth: outer.depth + 1 };

  switch (node.type) {
    case 'Command':
      return runCommand(node, context);
    case 'Statement':
      return run(node.command, node.background ? forked(context) : context);
    case 'AndOr':
      return runAndOr(node, context);
    case 'Pipeline':
      return runPipeline(node, context);
    case 'Subshell':
      return run(node.body, forked(context));
    case 'Redirected': {
      const inner = redirected(node.redirects, context);
      return printed(run(node.command, inner), inner, context);
    }
    case 'Function':
      context.scope.functions.set(node.name.value, node.body);
      return '';
    case 'If':
      return runIf(node, context);
    case 'Case':
      expandText(node.word, context);
      return runOneOf([...node.items.map(({ body }) => body), undefined], context);
    case 'For':
      return runFor(node, context);
    case 'TestCommand':
      context.walk.checksVariables = true;
      return runChildren(node, context);
    case 'Word':
      expandText(node, context);
      return '';
    default:
      return runChildren(node, context);
  }
}

/** The bulk of a huge command is nearly always one text, with the commands on either side of it. */
function shortened(source: string, walk: Walk): string {
  if (source.length <= MAX_SOURCE_LENGTH) return source;
  return (
    source.slice(0, MAX_SOURCE_LENGTH / 2) + skipped(walk) + source.slice(-MAX_SOURCE_LENGTH / 2)
  );
}

function runChildren(node: SyntaxNode, context: Context): string {
  let output = '';
  forEachChild(node, (child) => {
    output += run(child, context);
  });
  return output;
}

/** Each command is taken to succeed, so what follows `||` only casts doubt on the variables it sets. */
function runAndOr({ commands, operators }: NodeOf<'AndOr'>, context: Context): string {
  let output = '';
  let onFailure = context;
  commands.forEach((command, index) => {
    if (operators[index - 1] === '||') {
      const before = new Map(onFailure.scope.variables);
      run(command, onFailure);
      for (const [name, values] of onFailure.scope.variables)
        if (values !== before.get(name)) context.scope.variables.set(name, [UNKNOWN]);
      return;
    }
    if (operators[index] === '||') onFailure = forked(context);
    output += run(command, context);
  });
  return output;
}

function runPipeline({ commands }: NodeOf<'Pipeline'>, context: Context): string {
  let { stdin, pipedFrom } = context;
  let output = '';
  for (const [index, command] of commands.entries()) {
    const stage = commands.length > 1 ? forked(context) : context;
    const redirects = index === commands.length - 1 ? context.redirects : [];
    output = run(command, { ...stage, stdin, pipedFrom, redirects });
    stdin = output === UNKNOWN ? undefined : output;
    pipedFrom = context.walk.found.at(-1);
  }
  return output;
}

function runIf(node: NodeOf<'If'>, context: Context): string {
  const arms = [node, ...node.elif];
  const outcomes = arms.map(({ clause, then }) => scopeAfter([clause, then], context));
  mergeInto(context.scope, [...outcomes, scopeAfter([node.else], context)]);
  return UNKNOWN;
}

function runOneOf(branches: (SyntaxNode | undefined)[], context: Context): string {
  mergeInto(
    context.scope,
    branches.map((branch) => scopeAfter([branch], context)),
  );
  return UNKNOWN;
}

function scopeAfter(nodes: (SyntaxNode | undefined)[], context: Context): Scope {
  const branch = forked(context);
  for (const node of nodes) if (node) run(node, branch);
  return branch.scope;
}

function runFor({ name, wordlist, body }: NodeOf<'For'>, context: Context): string {
  // A loop that tests each of `*` acts on only some of them.
  const picks = body.commands.some(({ command }) => BRANCHING.includes(command.type));
  const listed = wordlist
    ?.flatMap((word) => expandArguments(word, context))
    .map((item) => (picks && /(?:^|\/)\*\/?$/.test(item.glob ?? '') ? UNKNOWN : toValue(item)));
  const values = listed ?? context.scope.variables.get('@') ?? [UNKNOWN];
  const rounds = values.length > MAX_ROUNDS ? [...values.slice(0, MAX_ROUNDS), UNKNOWN] : values;
  let output = '';
  for (const value of rounds) {
    context.scope.variables.set(name.value, [value]);
    output += run(body, context);
    // Steps are kept for the commands after the loop.
    if (context.walk.stepsLeft < MAX_STEPS / 2) return output + skipped(context.walk);
  }
  return output;
}
