// Follows an expression of Python or JavaScript back to where its value is written.
import { branchesAt } from '../branch.ts';
import { contains, type Span } from '../span.ts';
import { chainAt, type Chain } from './chain.ts';
import { definitionsOf, type Code, type Definition } from './code.ts';
import { is, spanOver, splitAt, type Token } from './tokens.ts';

export interface Origin {
  value: Token[];
  /** The variables, parameters and results on the way, from the use back. */
  trail: Definition[];
  /** It is one arm of a conditional expression. */
  isChosen: boolean;
}

const MAX_HOPS = 6;
const COMPARISONS = ['==', '===', '!=', '!==', 'in', 'is', 'not', '?', '&&'];

export function originsOf(code: Code, value: Token[], trail: Definition[] = []): Origin[] {
  const here = [{ value, trail, isChosen: false }];
  if (trail.length > MAX_HOPS) return here;
  const arms = armsOf(value);
  if (arms.length > 0) {
    return arms
      .flatMap((arm) => originsOf(code, arm, trail))
      .map((origin) => ({ ...origin, isChosen: true }));
  }
  const chain = chainAt(value, is(value[0], 'await') ? 1 : 0);
  if (!chain || chain.after.length > 0) return here;
  const [, ...members] = chain.links;
  if (chain.name === 'Object.freeze') return originsOf(code, members[0]?.args?.[0] ?? [], trail);
  if (is(chain.head, '(') && members.length === 0)
    return originsOf(code, chain.head.children, trail);
  const isClass = members.length > 0 && code.source.includes(`class ${chain.head.text}`);
  const definitions = isClass
    ? code.definitions.filter(({ name, scope }) => !scope && name === members[0]?.name)
    : currentDefinitions(code, chain);
  // Every hop may multiply the candidates, so a much-assigned name counts as unknown.
  const limit = isClass ? 1 : trail.length > 1 ? MAX_HOPS : Infinity;
  if (definitions.length === 0 || definitions.length > limit) return here;
  if (members.some(({ args }) => args) || trail.some((step) => definitions.includes(step)))
    return here;
  return definitions.flatMap((step) =>
    [...(step.keys ?? []), ...(isClass ? [] : members)].reduce(
      (origins, { name }) => origins.flatMap((origin) => memberOf(code, origin, name)),
      originsOf(code, step.value, [...trail, step]),
    ),
  );
}

/** An entry of an object or an item of a tuple, as long as nothing changes it. */
function memberOf(code: Code, { value, trail, isChosen }: Origin, key: string): Origin[] {
  const [first] = value;
  const isBracketed = is(first, '{', '[') && (value.length === 1 || is(value[1], 'as'));
  const items = splitAt(isBracketed ? (first?.children ?? []) : value, ',');
  const entry = items.findLast(([name, colon]) => name?.text === key && (!colon || is(colon, ':')));
  const item = items.length > 1 ? items[Number(key)] : undefined;
  const member = is(first, '{') && isBracketed ? entry?.slice(entry.length > 1 ? 2 : 0) : item;
  if (!member || trail.some((step) => usesOf(code, step).some(isChange))) {
    return [{ value: [], trail, isChosen }];
  }
  return originsOf(code, member, trail).map((origin) => ({
    ...origin,
    isChosen: isChosen || origin.isChosen,
  }));
}

/** Whether the chain adds to an object, or replaces a part of it. */
export function isChange({ links, name, after }: Chain): boolean {
  return links.length > 1 && (is(after[0], '=') || /\.(update|setdefault)\b/.test(name));
}

/** The two results of `a if test else b` or `test ? a : b`. */
export function armsOf(value: Token[]): Token[][] {
  const at = (text: string): number => value.findIndex((token) => is(token, text));
  if (at('if') > 0 && at('else') > at('if')) {
    return [value.slice(0, at('if')), value.slice(at('else') + 1)];
  }
  const arms = at('?') > 0 && at('=>') === -1 ? splitAt(value.slice(at('?') + 1), ':') : [];
  return arms.length === 2 ? arms : [];
}

/** The places that name a variable, its assignments among them. */
export function usesOf(code: Code, definition: Definition): Chain[] {
  if (definition.name === 'return') return [];
  return code.chains.filter(
    (chain) =>
      chain.head.text === definition.name && definitionsOf(code, chain).includes(definition),
  );
}

/** Whether a test or a later assignment may keep this value from arriving. */
export function mayBeDiverted(code: Code, { trail }: Origin): boolean {
  const isTested = ({ span, after }: Chain): boolean =>
    is(after[0], ...COMPARISONS) ||
    code.blocks.some(({ tests }) => tests.some((test) => contains(test, span.start)));
  return trail.some((definition) => {
    const { start } = spanOver(definition.value);
    const block = branchesAt(code.blocks, start)[0]?.span;
    const overwrites = ({ span, after, links }: Chain): boolean =>
      links.length === 1 &&
      is(after[0], '=', '+=') &&
      (definition.call
        ? isInBlock(definition.scope?.span, span)
        : span.start > start && isInBlock(block, span));
    return usesOf(code, definition).some((use) => isTested(use) || overwrites(use));
  });
}

function isInBlock(block: Span | undefined, { start }: Span): boolean {
  return !block || contains(block, start);
}

/** Only the last assignment before the chain, if it has always run by then. */
function currentDefinitions(code: Code, chain: Chain): Definition[] {
  const definitions = definitionsOf(code, chain);
  if (chain.links[0]?.args) return definitions;
  const startOf = ({ value }: Definition): number => value[0]?.span.start ?? Infinity;
  const last = definitions.findLast((each) => !each.call && startOf(each) < chain.span.start);
  const [block] = last ? branchesAt(code.blocks, startOf(last)) : [];
  return last && block && contains(block.span, chain.span.start) ? [last] : definitions;
}
