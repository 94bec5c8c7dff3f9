// How Python or JavaScript exits, and where an exit code gets lost on the way.
import { branchesAt } from '../branch.ts';
import { contains, type Span } from '../span.ts';
import type { Block } from './blocks.ts';
import type { Chain } from './chain.ts';
import { mayBeDiverted, originsOf, usesOf, type Origin } from './code-origins.ts';
import { assignedValue, callsTo, firstCallOf, textAt, type Code } from './code.ts';
import type { Exit, Program } from './program.ts';
import { endsValue, is, sequencesIn, spanOver, type Token } from './tokens.ts';

const EXIT = /^(sys\.exit|exit|quit|os\._exit|SystemExit|(process|Deno)\.exit)$/;

export function exitFacts(code: Code): Pick<Program, 'exits' | 'lostExits'> {
  const exits = code.chains.flatMap((chain) => exitsAt(code, chain));
  const caught = exits.filter((exit) => exit.code === 2 && isCaught(code, exit.span));
  return {
    exits: exits.filter((exit) => !caught.includes(exit)),
    lostExits: [
      ...caught.map((exit): Exit => ({ ...exit, lostTo: 'handler' })),
      ...droppedReturns(code),
    ],
  };
}

function exitsAt(code: Code, chain: Chain): Exit[] {
  const args = chain.links.at(-1)?.args;
  const isAssigned = chain.name === 'process.exitCode' && is(chain.after[0], '=');
  const isHandedOn = chain.links[1]?.name === 'then' && isExit(code, chain.links[1].args?.[0]);
  if (isHandedOn) return exitsWith(code, chain.span, firstCallOf(code, chain));
  if (!isAssigned && !(args && EXIT.test(chain.name))) return thrownAt(code, chain);
  const value = isAssigned ? assignedValue(code, chain) : args?.[0];
  if (!value) return [{ code: 0, span: chain.span, codeSpan: undefined }];
  return exitsWith(code, chain.span, value);
}

function isExit(code: Code, value: Token[] = []): boolean {
  return EXIT.test(textAt(code, spanOver(value)));
}

/** An exception that nothing catches ends the script with 1. */
function thrownAt({ source, blocks }: Code, { name, span }: Chain): Exit[] {
  const lead = source.slice(Math.max(0, span.start - 10), span.start);
  if (!/(Error|Exception)$/.test(name) || !/(raise|throw new) $/.test(lead)) return [];
  const mayBeCaught = blocks.some(({ kind }) => kind === 'catch') || source.includes('uncaught');
  return mayBeCaught ? [] : [{ code: 1, span, codeSpan: undefined, isThrown: true }];
}

function exitsWith(code: Code, span: Span, value: Token[]): Exit[] {
  return originsOf(code, value).map((origin) => exitWith(code, span, origin));
}

function exitWith(code: Code, span: Span, origin: Origin): Exit {
  const { value, trail } = origin;
  const [only, ...rest] = value;
  if (only?.kind !== 'number' || rest.length > 0) {
    return { code: only?.kind === 'string' ? 1 : undefined, span, codeSpan: undefined };
  }
  // In `sys.exit(main())`, the decision is taken where main returns.
  const returned = trail.findLast(({ name }) => name === 'return');
  // A constant is named once where it is set. With a second reader, it is not this exit's alone.
  const isShared = trail.some((step) => !step.call && usesOf(code, step).length > 2);
  return {
    code: Number(only.text),
    span: returned ? spanOver(returned.value) : span,
    codeSpan: isShared ? undefined : only.span,
    isChosen: origin.isChosen || mayBeDiverted(code, origin),
    call: returned ? undefined : trail.find(({ call }) => call)?.call,
  };
}

/** Python exits by raising an exception, which a bare `except:` catches too. */
function isCaught(code: Code, span: Span): boolean {
  if (code.dialect !== 'python' || /SystemExit|_exit\b/.test(code.source)) return false;
  const swallows = ({ tests: [test], span: body }: Block): boolean =>
    test !== undefined &&
    /^(BaseException\b.*)?$/.test(textAt(code, test)) &&
    !/\braise\b|exit\((?!0?\))/.test(textAt(code, body));
  const isTried = ({ start }: Span): boolean =>
    code.blocks.some((block) => block.tried && contains(block.tried, start) && swallows(block));
  const owner = branchesAt(code.blocks, span.start).find(({ name }) => name);
  const calls = owner ? callsTo(code, owner.name) : [];
  const isDirect = EXIT.test(textAt(code, span).split('(')[0] ?? '');
  if (!isDirect) return false;
  return isTried(span) || (calls.length > 0 && calls.every((call) => isTried(call.span)));
}

/** `return 2` in a function whose result no caller looks at. */
function droppedReturns(code: Code): Exit[] {
  return code.definitions.flatMap(({ name, scope, value }): Exit[] => {
    if (name !== 'return' || !scope?.name) return [];
    const mentions = code.chains.filter(
      ({ head, before, after }) =>
        is(head, scope.name ?? '') && !is(before, 'def', 'function') && !is(after[0], '='),
    );
    if (mentions.length === 0 || !mentions.every((chain) => isStatement(code, chain))) return [];
    return exitsWith(code, spanOver(value), value)
      .filter((exit) => exit.code === 2)
      .map((exit) => ({ ...exit, lostTo: 'caller' }));
  });
}

/** Whether the chain is a call whose result is thrown away. */
function isStatement({ tokens, dialect }: Code, { head, name, links, after }: Chain): boolean {
  if (!links[0]?.args || !/^\w+(\.catch)?$/.test(name)) return false;
  if (after[0] && !is(after[0], ';') && !(after[0].startsLine && after[0].kind === 'name'))
    return false;
  const bodies = (sequence: Token[]): Token[][] =>
    sequence.filter((token) => is(token, '{')).map(({ children }) => children);
  const sequences = [tokens, ...(dialect === 'python' ? [] : sequencesIn(tokens).flatMap(bodies))];
  const sequence = sequences.find((each) => each.includes(head));
  const before = sequence?.slice(0, sequence.indexOf(head)).findLast((each) => !is(each, 'await'));
  if (!before) return sequence !== undefined;
  if (is(before, ':')) return dialect === 'python';
  return is(before, ';', '(') || (head.startsLine && endsValue(before));
}
