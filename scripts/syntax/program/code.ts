// Python or JavaScript, indexed so that a name can be followed to the values that it may hold.
import { branchesAt } from '../branch.ts';
import { contains, type Span } from '../span.ts';
import { javascriptBlocks, pythonBlocks, type Block } from './blocks.ts';
import { chainAt, chainsIn, type Chain, type Link } from './chain.ts';
import { is, sequencesIn, splitAt, statementFrom, tokenize } from './tokens.ts';
import type { Dialect, Token } from './tokens.ts';

export interface Definition {
  name: string;
  /** The function that it stands in. */
  scope: Block | undefined;
  /** Empty where the value is unknown, as for a loop variable. */
  value: Token[];
  /** In `const { key: name } = value`, the key. */
  key?: Link;
}

export interface Code {
  source: string;
  dialect: Dialect;
  blocks: Block[];
  chains: Chain[];
  /** What a function returns is defined under the name `return`. */
  definitions: Definition[];
}

const MAX_HOPS = 6;

export function parseCode(source: string, dialect: Dialect): Code {
  const tokens = tokenize(source, dialect);
  const blocks = (dialect === 'python' ? pythonBlocks : javascriptBlocks)(tokens, source);
  const code: Code = { source, dialect, blocks, chains: chainsIn(tokens), definitions: [] };
  // Inside Python's brackets, `a=b` is a keyword argument.
  const sequences = dialect === 'python' ? [tokens] : sequencesIn(tokens);
  code.definitions = [
    ...sequences.flatMap((sequence) =>
      sequence.flatMap((_, index) => definitionsAt(code, sequence, index)),
    ),
    ...blocks.flatMap((block) => argumentsTo(code, block)),
  ];
  return code;
}

export function textAt({ source }: { source: string }, { start, end }: Span): string {
  return source.slice(start, end);
}

export function callsTo(code: Code, name: string | undefined): Chain[] {
  return code.chains.filter(
    ({ links: [first], before }) =>
      first?.args && first.name === name && !is(before, 'def', 'function'),
  );
}

/** The values of a chain's head: a variable's in the nearest scope, or a function's results. */
export function definitionsOf(code: Code, { head, links }: Chain): Definition[] {
  if (links[0]?.args) {
    return code.definitions.filter(
      ({ name, scope }) => name === 'return' && scope?.name === head.text,
    );
  }
  const visible = code.definitions.filter(
    ({ name, scope }) => name === head.text && (!scope || contains(scope.span, head.span.start)),
  );
  const nearest = Math.max(...visible.map(({ scope }) => scope?.span.start ?? -1));
  return visible.filter(({ scope }) => (scope?.span.start ?? -1) === nearest);
}

/** The expressions that a value may come from, through variables, parameters and results. */
export function originsOf(code: Code, value: Token[], hops = 0): Token[][] {
  const chain = chainAt(value, is(value[0], 'await') ? 1 : 0);
  if (chain?.links.length !== 1 || chain.after.length > 0 || hops > MAX_HOPS) return [value];
  const definitions = definitionsOf(code, chain);
  if (definitions.length === 0 || definitions.some(({ key }) => key)) return [value];
  // Every hop may multiply the candidates, so a much-assigned name counts as unknown.
  if (hops > 1 && definitions.length > MAX_HOPS) return [value];
  const current = chain.links[0]?.args ? undefined : currentOf(code, definitions, chain.span.start);
  return (current ? [current] : definitions).flatMap((definition) =>
    originsOf(code, definition.value, hops + 1),
  );
}

/** The last assignment before `offset`, if it has always run by then. */
function currentOf(code: Code, definitions: Definition[], offset: number): Definition | undefined {
  const startOf = ({ value }: Definition): number => value[0]?.span.start ?? Infinity;
  const last = definitions.findLast((definition) => startOf(definition) < offset);
  const [block] = last ? branchesAt(code.blocks, startOf(last)) : [];
  return block && contains(block.span, offset) ? last : undefined;
}

function definitionsAt(code: Code, tokens: Token[], index: number): Definition[] {
  const [token, after] = [tokens[index], tokens[index + 1]];
  if (!token || !is(token, '=', '+=', 'return', 'for', 'as', 'of')) return [];
  const scope = branchesAt(code.blocks, token.span.start).find(({ kind }) => kind === 'function');
  const unknown = (name: Token | undefined): Definition[] =>
    name ? [{ name: name.text, scope, value: [] }] : [];
  if (is(token, 'for', 'as')) return unknown(after);
  if (is(token, 'of')) return unknown(tokens[index - 1]);

  const value = statementFrom(tokens, index + 1);
  if (is(token, 'return')) return after?.startsLine ? [] : [{ name: 'return', scope, value }];
  const isAnnotated =
    is(tokens[index - 2], ':') &&
    !tokens[index - 1]?.startsLine &&
    (tokens[index - 3]?.startsLine === true || is(tokens[index - 4], 'const', 'let'));
  const at = index - (isAnnotated ? 3 : 1);
  const target = tokens[at];
  if (!target || is(tokens[at - 1], '.')) return [];
  if (target.kind === 'name') return [{ name: target.text, scope, value }];
  if (!is(target, '{')) return [];
  return splitAt(target.children, ',').flatMap(([key, colon, alias]) => {
    if (key?.kind !== 'name') return [];
    const name = is(colon, ':') && alias ? alias.text : key.text;
    return [{ name, scope, value, key: { name: key.text, span: key.span } }];
  });
}

function argumentsTo(code: Code, scope: Block): Definition[] {
  if (!scope.parameters?.length) return [];
  const calls = callsTo(code, scope.name).map(({ links }) => links[0]?.args ?? []);
  return scope.parameters.flatMap((name, index) =>
    (calls.length > 0 ? calls : [[]]).map((args) => ({ name, scope, value: args[index] ?? [] })),
  );
}
