// The branches and functions of Python, by indentation, and of JavaScript, by braces.
import type { Branch } from '../branch.ts';
import { lineAround, type Span } from '../span.ts';
import { is, sequencesIn, spanOver, splitAt, statementFrom, type Token } from './tokens.ts';

export interface Block extends Branch {
  /** Each with its type and its default. */
  parameters?: Token[][];
  /** For a handler in Python, the body of its `try`. */
  tried?: Span | undefined;
}

const KINDS = new Map<string, Branch['kind']>([
  ['if', 'when'],
  ['elif', 'when'],
  ['case', 'when'],
  ['switch', 'when'],
  ['else', 'otherwise'],
  ['for', 'loop'],
  ['while', 'loop'],
  ['except', 'catch'],
  ['catch', 'catch'],
  ['def', 'function'],
]);

/** The usual test for being run as a script, which a hook always passes. */
const ENTRY_TEST = /__name__|require\.main|import\.meta/;

export function pythonBlocks(tokens: Token[], source: string): Block[] {
  const lines: { indent: number; tokens: Token[] }[] = [];
  for (const token of tokens) {
    const { start } = token.span;
    const indent = token.startsLine ? start - lineAround(source, start).start : undefined;
    if (indent !== undefined) lines.push({ indent, tokens: [] });
    if (lines.at(-1)?.tokens.length || !is(token, 'async')) lines.at(-1)?.tokens.push(token);
  }
  const testsByIndent = new Map<number, Branch['tests']>();
  const triesByIndent = new Map<number, number>();
  const blocks = lines.flatMap(({ indent, tokens: line }, index): Block[] => {
    if (is(line[0], 'try')) triesByIndent.set(indent, spanOver(line).start);
    const kind = line[0]?.kind === 'name' ? KINDS.get(line[0].text) : undefined;
    const colon = line.findIndex((token) => is(token, ':'));
    if (!kind || colon === -1) return [];
    let last = index;
    while ((lines[last + 1]?.indent ?? -1) > indent) last++;
    const span = {
      start: line[colon]?.span.end ?? 0,
      end: spanOver(lines[last]?.tokens ?? []).end,
    };
    if (kind === 'function') {
      return [{ kind, span, tests: [], name: line[1]?.text, parameters: parametersOf(line[2]) }];
    }
    if (kind !== 'otherwise') testsByIndent.set(indent, [spanOver(line.slice(1, colon))]);
    const start = kind === 'catch' ? triesByIndent.get(indent) : undefined;
    const tried = start === undefined ? undefined : { start, end: spanOver(line).start };
    return [{ kind, span, tests: testsByIndent.get(indent) ?? [], tried }];
  });
  return withoutEntryTest(blocks, source);
}

export function javascriptBlocks(tokens: Token[], source: string): Block[] {
  const blocks = sequencesIn(tokens).flatMap((sequence) =>
    sequence.flatMap((_, index) => blockAt(sequence, index) ?? []),
  );
  return withoutEntryTest(blocks, source);
}

function blockAt(tokens: Token[], index: number): Block | undefined {
  const [before, token, after] = [tokens[index - 1], tokens[index], tokens[index + 1]];
  if (!token || token.kind === 'string') return undefined;
  if (is(token, '=>')) return arrowAt(tokens, index);
  if (is(token, 'function')) return functionAt(tokens, index);
  if (is(token, 'case', 'default') && !is(before, '.', 'export')) return caseAt(tokens, index);
  if (token.kind === 'name' && !KINDS.has(token.text) && isMethod(tokens, index))
    return functionAt(tokens, index - 1);
  if (is(token, '&&', '||')) {
    const span = spanOver(statementFrom(tokens, index + 1));
    return { kind: is(token, '&&') ? 'when' : 'otherwise', span, tests: [] };
  }
  const kind = KINDS.get(token.text);
  if (!kind || !after || is(token, 'def')) return undefined;
  if (is(before, '.')) return kind === 'catch' ? { kind, span: after.span, tests: [] } : undefined;
  if (kind === 'otherwise') {
    const test = tokens.slice(0, index).findLastIndex((candidate) => is(candidate, 'if'));
    const tests = tokens.slice(test + 1, test + 2).map(({ span }) => span);
    return { kind, span: bodyAt(tokens, index + 1), tests };
  }
  const head = index + (is(after, 'await') ? 2 : 1);
  const test = tokens[head];
  return test && is(test, '(')
    ? { kind, span: bodyAt(tokens, head + 1), tests: [test.span] }
    : { kind, span: bodyAt(tokens, head), tests: [] };
}

function caseAt(tokens: Token[], index: number): Block {
  const end = tokens.findIndex((token, at) => at > index && is(token, 'case', 'default'));
  return {
    kind: 'when',
    span: spanOver(tokens.slice(index, end === -1 ? undefined : end)),
    tests: [],
  };
}

function isMethod(tokens: Token[], index: number): boolean {
  const isDeclared = is(tokens[index - 1], 'function') || is(tokens[index], 'await');
  return !isDeclared && is(tokens[index + 1], '(') && is(tokens[index + 2], '{');
}

function arrowAt(tokens: Token[], index: number): Block {
  const head = index - (is(tokens[index - 2], ':') && is(tokens[index - 3], '(') ? 3 : 1);
  const parameters = parametersOf(tokens[head]);
  const name = assignedName(tokens, head);
  return { kind: 'function', span: bodyAt(tokens, index + 1), tests: [], name, parameters };
}

function functionAt(tokens: Token[], index: number): Block {
  const name = is(tokens[index + 1], '(') ? assignedName(tokens, index) : tokens[index + 1]?.text;
  const rest = tokens.slice(index + 1);
  const parameters = parametersOf(rest.find((token) => is(token, '(')));
  const body = index + 1 + rest.findIndex((token) => is(token, '{'));
  return { kind: 'function', span: bodyAt(tokens, body), tests: [], name, parameters };
}

function assignedName(tokens: Token[], index: number): string | undefined {
  const equals = index - (is(tokens[index - 1], 'async') ? 2 : 1);
  return is(tokens[equals], '=') ? tokens[equals - 1]?.text : undefined;
}

function bodyAt(tokens: Token[], index: number): Branch['span'] {
  const first = tokens[index];
  return first && is(first, '{') ? first.span : spanOver(statementFrom(tokens, index));
}

function parametersOf(head: Token | undefined): Token[][] {
  return head?.kind === 'name' ? [[head]] : splitAt(head?.children ?? [], ',');
}

function withoutEntryTest(blocks: Block[], source: string): Block[] {
  return blocks.filter(
    ({ kind, tests: [test] }) =>
      kind !== 'when' || !test || !ENTRY_TEST.test(source.slice(test.start, test.end)),
  );
}
