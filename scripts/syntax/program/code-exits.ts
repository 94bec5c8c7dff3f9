// How Python or JavaScript exits, and where an exit code gets lost on the way.
import { asCall, asMember, asString, closest, dottedName } from '../code-nodes.ts';
import { isFunction, outermostChain } from '../code-nodes.ts';
import type { CodeNode } from '../code-parser.ts';
import { contains, type Span } from '../span.ts';
import { clausesOf, type Clause } from './code-branches.ts';
import { mayBeDiverted, originsOf, readsAlong, type Origin } from './code-origins.ts';
import { assignedValue, callsThrough, enclosingFunction } from './code.ts';
import { referencesTo, resultsOf, type Code } from './code.ts';
import type { Exit, Program } from './program.ts';

export const EXIT = /^(sys\.exit|exit|quit|os\._exit|SystemExit|(process|Deno)\.exit)$/;

export function exitFacts(code: Code): Pick<Program, 'exits' | 'lostExits'> {
  const all = code.nodes.flatMap((node): Exit[] => [
    ...exitsAt(code, node).map((exit): Exit => {
      const isLost = exit.code === 2 && exit.span === node.span && isCaught(code, node);
      return isLost ? { ...exit, lostTo: 'handler' } : exit;
    }),
    ...(isFunction(node) ? droppedResults(code, node) : []),
  ]);
  return {
    exits: all.filter(({ lostTo }) => !lostTo),
    lostExits: all.filter(({ lostTo }) => lostTo),
  };
}

function exitsAt(code: Code, node: CodeNode): Exit[] {
  const { span } = node;
  const assigned = assignedValue(node);
  if (assigned && dottedName(node) === 'process.exitCode') return exitsWith(code, span, assigned);
  const call = asCall(node);
  if (!call) return [];
  const [value] = call.args;
  if (EXIT.test(call.name))
    return value ? exitsWith(code, span, value) : [{ code: 0, span, codeSpan: undefined }];
  const method = asMember(call.callee);
  if (method?.key === 'then' && EXIT.test(value?.text ?? ''))
    return exitsWith(code, span, method.object);
  // An exception that nothing catches ends the script with 1.
  if (!/^(Throw|Raise)Statement$/.test(node.parent?.type ?? '')) return [];
  if (code.branches.some(({ kind }) => kind === 'catch') || /uncaught|\.catch\(/.test(code.source))
    return [];
  const thrown = { start: call.callee.span.start, end: span.end };
  return [{ code: 1, span: thrown, codeSpan: undefined, isThrown: true }];
}

function exitsWith(code: Code, span: Span, value: CodeNode): Exit[] {
  return originsOf(code, value).map((origin) => exitWith(code, span, origin));
}

function exitWith(code: Code, span: Span, origin: Origin): Exit {
  const { value, trail } = origin;
  if (value?.type !== 'Number') {
    return { code: asString(value) === undefined ? undefined : 1, span, codeSpan: undefined };
  }
  // In `sys.exit(main())`, the decision is taken where main returns.
  const returned = trail.findLast(({ isResult }) => isResult)?.value;
  // A constant with a second reader is not this exit's alone.
  const isShared = trail.some(
    (step) => !step.definition?.call && readsAlong(code, [step]).length > 1,
  );
  return {
    code: Number(value.text),
    span: returned?.span ?? span,
    codeSpan: isShared ? undefined : value.span,
    isChosen: trail.some(({ isArm }) => isArm) || mayBeDiverted(code, origin),
    call: returned
      ? undefined
      : trail.find((step) => step.definition?.call)?.definition?.call?.span,
  };
}

/** Python exits by raising an exception, which a bare `except:` catches too. */
function isCaught(code: Code, exit: CodeNode): boolean {
  if (code.dialect !== 'python' || /SystemExit|_exit\b/.test(code.source)) return false;
  const swallows = ({ keyword, head: [caught], body }: Clause): boolean =>
    keyword === 'except' &&
    (!caught || caught.text === 'BaseException') &&
    !/\braise\b|exit\((?!0?\))/.test(body.text);
  const isTried = (node: CodeNode): boolean =>
    closest(node, (statement) => {
      const [tried, ...handlers] = statement.type === 'TryStatement' ? clausesOf(statement) : [];
      return !!tried && contains(tried.body.span, node.span.start) && handlers.some(swallows);
    }) !== undefined;
  const owner = enclosingFunction(exit);
  const calls = owner ? callsThrough(referencesTo(code, owner)) : [];
  return isTried(exit) || (calls.length > 0 && calls.every(isTried));
}

/** `return 2` in a function whose result no caller looks at. */
function droppedResults(code: Code, owner: CodeNode): Exit[] {
  const references = referencesTo(code, owner);
  const isDropped = (name: CodeNode): boolean => {
    const chain = outermostChain(name);
    const isCall = /^\w+\(\)(\.catch\(\))?$/.test(dottedName(chain));
    return isCall && chain.parent?.type === 'ExpressionStatement';
  };
  if (references.length === 0 || !references.every(isDropped)) return [];
  return resultsOf(owner)
    .flatMap((value) => exitsWith(code, value.span, value))
    .filter((exit) => exit.code === 2)
    .map((exit) => ({ ...exit, lostTo: 'caller' }));
}
