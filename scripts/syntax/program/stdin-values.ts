// Follows the JSON on stdin through the variables and functions of Python or JavaScript.
import { contains } from '../span.ts';
import { chainAt, type Chain, type Link } from './chain.ts';
import { armsOf } from './code-origins.ts';
import { definitionsOf, textAt, type Code, type Definition } from './code.ts';
import { HOLE, is, spanOver, type Token } from './tokens.ts';

/** Stdin's text, a path into its parsed JSON, or anything else. */
type Value = 'text' | string[] | undefined;
type Resolve = (chain: Chain) => Value;

const PARSER = /^(json\.loads?|JSON\.parse)\b/;
/** These gather a stream or its chunks. */
const READER = /^(Buffer\.concat|String|text|buffer|json)\b/;
const STDIN_STREAM = /^((sys|process|Bun|Deno)\.)?stdin\b/;
const STDIN_FILE = /^(0|\/dev\/stdin|process)$/;

export function isStdin({ name, links }: Chain): boolean {
  const file = links.find((link) => /^(readFileSync|open)$/.test(link.name))?.args?.[0];
  if (file?.[0]?.text === 'process') return is(file[2], 'stdin');
  if (name === 'input' && links[0]?.args?.length === 0) return true;
  return STDIN_STREAM.test(name) || STDIN_FILE.test(file?.[0]?.text ?? '');
}

export function resolver(code: Code, sources: Chain[]): Resolve {
  const known = new Map<Definition, Value>();
  const gathered = gatheredNames(code, sources);

  function defined(definition: Definition): Value {
    if (known.has(definition)) return known.get(definition);
    known.set(definition, undefined);
    const { keys, value } = definition;
    const base = valueOf(value, headOf);
    known.set(definition, !keys ? base : Array.isArray(base) ? extend(base, keys) : undefined);
    return known.get(definition);
  }

  function headOf(chain: Chain): Value {
    if (is(chain.head, '(')) return valueOf(chain.head.children, headOf);
    if (PARSER.test(chain.name)) {
      return valueOf(chain.links[1]?.args?.[0] ?? [], headOf) === 'text' ? [] : undefined;
    }
    if (isStdin(chain)) return chain.name === 'Bun.stdin.json' ? [] : 'text';
    if (gathered.has(chain.head.text)) return 'text';
    const wrapped = chain.links.find(({ args }) => args)?.args?.[0];
    if (wrapped && READER.test(chain.name) && valueOf(wrapped, headOf) === 'text') {
      return /^json\b/.test(chain.name) ? [] : 'text';
    }
    const [first, ...others] = definitionsOf(code, chain)
      .filter(({ value }) => !isEmpty(value))
      .map(defined);
    return others.every((other) => String(other) === String(first)) ? first : undefined;
  }
  return headOf;
}

/** Variables that collect the chunks of a stream, and functions that promise them unparsed. */
function gatheredNames(code: Code, sources: Chain[]): Set<string> {
  const listeners = code.chains.filter(
    (chain) =>
      chain.links[1]?.name === 'on' &&
      definitionsOf(code, chain).some(({ value }) =>
        sources.some(({ span }) => contains(spanOver(value), span.start)),
      ),
  );
  const readers = [...sources, ...listeners].map(
    ({ span }) =>
      code.blocks.find(
        ({ kind, tests }) => kind === 'loop' && tests.some((test) => contains(test, span.start)),
      )?.span ?? span,
  );
  const collectors = code.chains.filter(
    ({ name, after, span }) =>
      (name.endsWith('.push') || is(after[0], '+=')) &&
      readers.some((reader) => contains(reader, span.start)),
  );
  const promises = code.blocks.filter(
    ({ span }) =>
      collectors.some((collector) => contains(span, collector.span.start)) &&
      !textAt(code, span).includes('JSON.parse'),
  );
  return new Set([
    ...collectors.map(({ head }) => head.text),
    ...promises.flatMap(({ name }) => name ?? []),
  ]);
}

/** Looks through `await`, a cast, and an empty default. */
export function valueOf(tokens: Token[], headOf: Resolve): Value {
  const [arm, other] = armsOf(tokens).filter((each) => !isEmpty(each));
  if (arm) return other ? undefined : valueOf(arm, headOf);
  const guard = tokens.findLastIndex((token) => is(token, '&&'));
  if (guard !== -1) return valueOf(tokens.slice(guard + 1), headOf);
  const chain = chainAt(tokens, is(tokens[0], 'await') ? 1 : 0);
  if (!chain) return undefined;
  const [operator, fallback] = chain.after;
  if (operator && !is(operator, 'or', '||', '??', 'as')) return undefined;
  const base = headOf(chain);
  if (!Array.isArray(base)) return base;
  // `data.tool_input || data` may be either.
  if (!is(operator, 'as') && fallback?.kind === 'name') return undefined;
  const keys = keysOf(chain);
  if (keys.some((key) => key.fallback?.[0]?.kind === 'name')) return undefined;
  return isPlain(chain) ? extend(base, keys) : undefined;
}

function isEmpty([only, more]: Token[]): boolean {
  if (!only || more) return false;
  if (only.kind === 'string') return /^(\{\})?$/.test(only.text);
  return is(only, 'None', 'null', 'undefined', '{', '[') && only.children.length === 0;
}

function tailOf({ name, links }: Chain): Link[] {
  return links.slice(name.startsWith('Bun.') ? 3 : PARSER.test(name) ? 2 : 1);
}

/** The keys that a chain looks up before its first call or computed subscript. */
export function keysOf(chain: Chain): Link[] {
  const tail = tailOf(chain);
  const end = tail.findIndex(({ name, args }) => args ?? name.includes(HOLE));
  return end === -1 ? tail : tail.slice(0, end);
}

export function isPlain(chain: Chain): boolean {
  return keysOf(chain).length === tailOf(chain).length;
}

export function extend(base: string[], keys: Link[], length = keys.length): string[] {
  return [...base, ...keys.slice(0, length).map(({ name }) => name)];
}
