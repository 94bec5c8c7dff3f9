import { asBinary, asCall, asMember, asString, dottedName } from '../code-nodes.ts';
import { isFunction, outermostChain } from '../code-nodes.ts';
import { parseCode, type CodeNode, type Dialect } from '../code-parser.ts';
import { functionName } from './code-branches.ts';
import { EXIT, exitFacts } from './code-exits.ts';
import { originsOf } from './code-origins.ts';
import { PRINTER, printsIn } from './code-output.ts';
import { drainsStdin, stdinFacts } from './code-stdin.ts';
import { assignedValue, callsThrough, functionNamed, indexCode } from './code.ts';
import { referencesTo, type Code } from './code.ts';
import type { Input, Program } from './program.ts';

const ENVIRONMENT = /^((os\.)?environ|(process|Bun|Deno)\.env)$/;
const ARGUMENT = /^(sys\.argv\.[1-9]|process\.argv\.[2-9])$/;
const ARGUMENT_LIST = /^(process\.argv\.slice\(2\)|sys\.argv\[1:\])$/;
const EMPTY = /^(["'`](\{\})?["'`]|\{\}|None|null)$/;
const LOADER = /^(load_dotenv|fileinput|input|readline)\b|\bdotenv\b/;
const LOCAL_IMPORT = /(\bfrom |\brequire\(|\bimport\()\s*["']\.|\bsys\.path\.|^from \.|\bdotenv\b/m;
/** Calls that come back, and leave the script's streams and exit code alone. */
const PLAIN_CALL =
  /^(json|JSON|process\.stdin)\.\w+$|^(dict|str|require|sys\.stdout\.flush)$|\.(get|join|strip|trim)$/;
const JUMP = /^(Try|With|Throw|Raise|Assert|Return)Statement$|^Decorator$/;

/** Returns undefined for code that does not parse. */
export function readCode(source: string, dialect: Dialect): Program | undefined {
  const root = parseCode(source, dialect);
  if (!root) return undefined;
  const code = indexCode(root, source, dialect);
  const { nodes } = code;
  const inputs = (nameOf: (node: CodeNode) => string | undefined): Input[] =>
    nodes.flatMap((node) => {
      const name = nameOf(node);
      if (!name) return [];
      return [{ name, span: outermostChain(node).span, hasDefault: hasDefault(source, node) }];
    });
  const imports = LOCAL_IMPORT.test(source);
  return {
    source,
    language: dialect,
    branches: code.branches,
    functionCalls: nodes.filter(isFunction).flatMap((owner) => {
      const name = functionName(owner) ?? '';
      return callsThrough(referencesTo(code, owner)).map(({ span }) => ({ name, span }));
    }),
    variables: inputs(variableName),
    assigned: nodes.filter(assignedValue).flatMap((node) => variableName(node) ?? []),
    args: inputs((node) => argumentName(code, node)),
    delegates: imports || nodes.some((node) => LOADER.test(asCall(node)?.name ?? '')),
    detours: (imports ? [root] : nodes.filter((node) => isDetour(code, node))).map((it) => it.span),
    ...stdinFacts(code),
    ...exitFacts(code),
    prints: printsIn(code),
  };
}

function isDetour(code: Code, node: CodeNode): boolean {
  const call = asCall(node);
  if (!call) return JUMP.test(node.type);
  const isKnown = [PLAIN_CALL, PRINTER, EXIT].some((pattern) => pattern.test(call.name));
  return !isKnown && !drainsStdin(node) && !functionNamed(code, call.callee);
}

function variableName(node: CodeNode): string | undefined {
  const call = asCall(node);
  if (call && /(^|\.)getenv$/.test(call.name)) return asString(call.args[0]);
  const member = asMember(node);
  const isMethod = asCall(node.parent)?.callee === node;
  return member && !isMethod && ENVIRONMENT.test(member.object.text) ? member.key : undefined;
}

/** The position in `argv[2]`, or in `args[0]` where `args` is the list of arguments. */
function argumentName(code: Code, node: CodeNode): string | undefined {
  const { object, key = '' } = asMember(node) ?? {};
  if (!/^\d$/.test(key)) return undefined;
  const isListed = originsOf(code, object).some(({ value }) =>
    ARGUMENT_LIST.test(value?.text ?? ''),
  );
  return isListed || ARGUMENT.test(dottedName(node)) ? key : undefined;
}

function hasDefault(source: string, node: CodeNode): boolean {
  // A name in a destructuring pattern has its default after it.
  if (!node.parent) return /^ *=/.test(source.slice(node.span.end, node.span.end + 4));
  const either = asBinary(outermostChain(node).parent);
  const fallbacks = [
    asCall(node)?.args[1],
    either && /^(or|\|\||\?\?)$/.test(either.operator) ? either.right : undefined,
  ];
  return fallbacks.some((fallback) => fallback && !EMPTY.test(fallback.text));
}
