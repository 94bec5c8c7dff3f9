// Python or JavaScript, indexed so that a name can be followed to the values that it may hold.
import { branchesAt } from '../branch.ts';
import { contains, type Span } from '../span.ts';
import { javascriptBlocks, pythonBlocks, type Block } from './blocks.ts';
import { chainsIn, type Chain, type Link } from './chain.ts';
import { is, sequencesIn, spanOver, splitAt, statementFrom, tokenize } from './tokens.ts';
import type { Dialect, Token } from './tokens.ts';

export interface Definition {
  name: string;
  /** The function that it stands in. */
  scope: Block | undefined;
  /** Empty where the value is unknown, as for a loop variable. */
  value: Token[];
  /** In `const { outer: { key: name } } = value`, the keys. */
  keys?: Link[];
  /** For a parameter, the call that passes the value. */
  call?: Span | undefined;
}

export interface Code {
  source: string;
  dialect: Dialect;
  tokens: Token[];
  blocks: Block[];
  chains: Chain[];
  /** What a function returns is defined under the name `return`. */
  definitions: Definition[];
}

export function parseCode(source: string, dialect: Dialect): Code {
  const tokens = tokenize(source, dialect);
  const blocks = (dialect === 'python' ? pythonBlocks : javascriptBlocks)(tokens, source);
  const chains = chainsIn(tokens);
  const code: Code = { source, dialect, tokens, blocks, chains, definitions: [] };
  // Inside Python's brackets, `a=b` is a keyword argument.
  const sequences = dialect === 'python' ? [tokens] : sequencesIn(tokens);
  code.definitions = [
    ...sequences.flatMap((sequence) =>
      sequence.flatMap((_, index) => definitionsAt(code, sequence, index)),
    ),
    ...blocks.flatMap((block) => argumentsTo(code, block)),
  ].flatMap((definition) =>
    settled(code, definition.value).map((value) => ({ ...definition, value })),
  );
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

/** What stands to the right of `chain =`. */
export function assignedValue({ tokens }: Code, { after: [equals] }: Chain): Token[] {
  const sequence = equals && sequencesIn(tokens).find((each) => each.includes(equals));
  return sequence ? statementFrom(sequence, sequence.indexOf(equals) + 1) : [];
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

function definitionsAt(code: Code, tokens: Token[], index: number): Definition[] {
  const [token, after] = [tokens[index], tokens[index + 1]];
  if (!token || !is(token, '=', '+=', '=>', 'return', 'for', 'as', 'of')) return [];
  const scope = branchesAt(code.blocks, (after ?? token).span.start).find(
    ({ kind }) => kind === 'function',
  );
  const unknown = (name: Token | undefined): Definition[] =>
    name ? [{ name: name.text, scope, value: [] }] : [];
  if (is(token, 'as') && after && is(tokens[index - 4], 'with')) {
    return bindings(after, { scope, value: tokens.slice(index - 3, index) });
  }
  if (is(token, 'for', 'as')) return unknown(after);
  if (is(token, 'of')) return unknown(tokens[index - 1]);

  const value = statementFrom(tokens, index + 1);
  if (is(token, 'return')) return after?.startsLine ? [] : [{ name: 'return', scope, value }];
  if (is(token, '=>')) return is(after, '{') ? [] : [{ name: 'return', scope, value }];
  if (code.dialect === 'python' && is(tokens[index - 2], ',')) {
    const start = tokens.findLastIndex((each, at) => at < index && each.startsLine);
    return unpacking(splitAt(tokens.slice(start, index), ','), { scope, value });
  }
  const isAnnotated =
    is(tokens[index - 2], ':') &&
    !tokens[index - 1]?.startsLine &&
    (tokens[index - 3]?.startsLine === true || is(tokens[index - 4], 'const', 'let'));
  const at = index - (isAnnotated ? 3 : 1);
  const target = tokens[at];
  return target && !is(tokens[at - 1], '.') ? bindings(target, { scope, value }) : [];
}

/** Python's `a, b = value`. */
function unpacking(targets: Token[][], { scope, value }: Omit<Definition, 'name'>): Definition[] {
  const values = splitAt(value, ',');
  return targets.flatMap(([target, more], index) => {
    if (!target || more) return [];
    const own = values.length === targets.length ? values[index] : undefined;
    const keys = [{ name: String(index), span: target.span }];
    return bindings(target, own ? { scope, value: own } : { scope, value, keys });
  });
}

/** The names that a variable or a destructuring pattern defines. */
function bindings(target: Token, source: Omit<Definition, 'name'>): Definition[] {
  if (target.kind === 'name') return [{ ...source, name: target.text }];
  if (!is(target, '{', '[')) return [];
  return splitAt(target.children, ',').flatMap(([key, colon, alias]) => {
    if (key?.kind !== 'name') return [];
    const commas = target.children.filter(
      (each) => is(each, ',') && each.span.end <= key.span.start,
    );
    const link = { name: is(target, '[') ? String(commas.length) : key.text, span: key.span };
    const keys = [...(source.keys ?? []), link];
    return bindings(is(colon, ':') && alias ? alias : key, { ...source, keys });
  });
}

function argumentsTo(code: Code, scope: Block): Definition[] {
  if (!scope.parameters?.length) return [];
  const calls = callsTo(code, scope.name).filter(({ span }) => !isDead(code, span));
  const isNamed = (arg: Token[]): boolean => is(arg[1], '=');
  return scope.parameters.flatMap(([target, ...rest], index) => {
    if (!target) return [];
    if (calls.length === 0) return bindings(target, { scope, value: awaitedBy(code, scope) });
    const preset = rest.some((token) => is(token, '=')) ? splitAt(rest, '=').at(-1) : undefined;
    return calls.flatMap(({ links, span }) => {
      const args = links[0]?.args ?? [];
      const named = args.find((arg) => isNamed(arg) && is(arg[0], target.text))?.slice(2);
      const value = named ?? args.filter((arg) => !isNamed(arg))[index] ?? preset ?? [];
      return bindings(target, { scope, value, call: span });
    });
  });
}

/** Whether the span lies in a function that nothing else names. */
function isDead({ blocks, source }: Code, { start }: Span): boolean {
  const name = branchesAt(blocks, start).find((block) => block.name)?.name;
  return name !== undefined && source.indexOf(name) === source.lastIndexOf(name);
}

/** In `read().then(callback)`, the call whose result the callback gets. */
function awaitedBy(code: Code, callback: Block): Token[] {
  const chain = code.chains.find(({ links: [, then] }) => {
    const handler = then?.name === 'then' ? then.args?.[0] : undefined;
    return handler && spanOver(handler).end === callback.span.end;
  });
  return chain ? firstCallOf(code, chain) : [];
}

/** The name that a chain starts with, and its arguments if it is called. */
export function firstCallOf({ tokens }: Code, { head, links }: Chain): Token[] {
  const sequence = sequencesIn(tokens).find((each) => each.includes(head)) ?? [];
  const start = sequence.indexOf(head);
  return sequence.slice(start, start + (links[0]?.args ? 2 : 1));
}

/** For `new Promise(...)`, what it resolves to. */
function settled(code: Code, value: Token[]): Token[][] {
  const start = is(value[0], 'await') ? 1 : 0;
  if (!is(value[start], 'new') || !is(value[start + 1], 'Promise')) return [value];
  const results = code.chains
    .filter(({ name, span }) => /^res(olve)?$/.test(name) && contains(spanOver(value), span.start))
    .flatMap(({ links }) => links[0]?.args?.slice(0, 1) ?? []);
  return results.length > 0 ? results : [value];
}
