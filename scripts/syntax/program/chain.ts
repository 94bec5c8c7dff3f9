// A chain is a name with the members, subscripts and calls after it: `data.get("a", {})["b"]`.
import type { Span } from '../span.ts';
import { endsValue, HOLE, is, sequencesIn, splitAt, type Token } from './tokens.ts';

export interface Link {
  /** `HOLE` for a computed subscript. `.get("a")` and `["a"]` both give `a`. */
  name: string;
  /** Includes the quotes, if any. */
  span: Span;
  /** The arguments, where the link is called. */
  args?: Token[][];
  /** The default of a `.get`. */
  fallback?: Token[] | undefined;
}

export interface Chain {
  /** The first token: a name, or a parenthesised expression. */
  head: Token;
  /** Starts with the link for the head. */
  links: Link[];
  /** The names of the links, joined by dots. */
  name: string;
  span: Span;
  before: Token | undefined;
  /** The few tokens after it. */
  after: Token[];
}

const KEYWORD = /^(return|if|elif|else|not|and|or|in|await|new|const|let|var|raise|while|of)$/;
const LOOKAHEAD = 3;

export function chainsIn(tokens: Token[]): Chain[] {
  return sequencesIn(tokens).flatMap((sequence) =>
    sequence.flatMap((_, index) => chainAt(sequence, index) ?? []),
  );
}

export function chainAt(tokens: readonly Token[], start: number): Chain | undefined {
  const [before, head] = [tokens[start - 1], tokens[start]];
  if (!head || head.kind === 'symbol' || is(before, '.', '?.')) return undefined;
  const isCall = endsValue(before) && !KEYWORD.test(before?.text ?? '') && !head.startsLine;
  if (head.kind === 'name' ? KEYWORD.test(head.text) : !is(head, '(') || isCall) return undefined;

  const links: Link[] = [{ name: head.text, span: head.span }];
  let end = start + 1;
  for (let token = tokens[end]; token; token = tokens[++end]) {
    if (is(token, '.', '?.')) continue;
    if (token.kind === 'name' && is(tokens[end - 1], '.', '?.')) {
      links.push({ name: token.text, span: token.span });
    } else if (token.startsLine || !is(token, '[', '(')) break;
    else if (is(token, '[')) links.push(keyLink(token.children, token.span));
    else applyCall(links, token);
  }
  const span = { start: head.span.start, end: tokens[end - 1]?.span.end ?? head.span.end };
  const name = links.map((link) => link.name).join('.');
  return { head, links, name, span, before, after: tokens.slice(end, end + LOOKAHEAD) };
}

function applyCall(links: Link[], group: Token): void {
  const args = splitAt(group.children, ',');
  const last = links.pop();
  if (!last) return;
  const isLookup = last.name === 'get' && links.length > 0 && !last.args;
  links.push(
    isLookup ? { ...keyLink(args[0] ?? [], group.span), fallback: args[1] } : { ...last, args },
  );
}

function keyLink([key, ...rest]: Token[], span: Span): Link {
  const isLiteral = key && rest.length === 0 && (key.kind === 'string' || key.kind === 'number');
  return isLiteral ? { name: key.text, span: key.span } : { name: HOLE, span };
}
