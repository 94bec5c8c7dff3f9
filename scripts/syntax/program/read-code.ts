import { asBinary, asCall, asConditional, asMember, asString, dottedName } from '../code-nodes.ts';
import { childOfType, isEmpty, isFunction, outermostChain, splitAtCommas } from '../code-nodes.ts';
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
const STDIN_READER = /^(fileinput|input|readline|process\.stdin\.on)\b/;
/** Modules that come with the language, and that hooks often use. */
const STANDARD_MODULE =
  /^(node:.*|fs(\/promises)?|path|url|util|child_process|crypto|readline|__future__|json|sys|os|re|io|time|datetime|pathlib|typing|subprocess|shlex|shutil|fnmatch|glob|argparse|logging|hashlib|tempfile|collections|dataclasses|select)$/;
/** Calls that come back, and leave the script's streams and exit code alone. */
const PLAIN_CALL =
  /^(json|JSON|process\.stdin)\.\w+$|^(dict|str|require|sys\.stdout\.flush)$|\.(get|join|strip|trim)$/;
const JUMP = /^(Try|With|Throw|Raise|Assert|Return)Statement$|^(Decorator|ClassBody)$/;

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
  const loadsCode = nodes.flatMap(importedModules).some((name) => !STANDARD_MODULE.test(name));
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
    delegates: loadsCode || nodes.some((node) => STDIN_READER.test(asCall(node)?.name ?? '')),
    loadsCode,
    detours: nodes.filter((node) => isDetour(code, node)).map(({ span }) => span),
    ...stdinFacts(code),
    ...exitFacts(code),
    prints: printsIn(code),
  };
}

function importedModules(node: CodeNode): string[] {
  const [keyword, ...rest] = node.children;
  if (node.type === 'ImportStatement') {
    const parts = keyword?.type === 'from' ? [rest] : splitAtCommas(rest);
    return parts.map(([first]) => first?.text ?? '');
  }
  if (node.type === 'ImportDeclaration' && rest[0]?.text === 'type') return [];
  if (node.type === 'ImportDeclaration' || node.type === 'DynamicImport')
    return [asString(childOfType(node, 'String')) ?? ''];
  const call = asCall(node);
  return call?.name === 'require' ? [asString(call.args[0]) ?? ''] : [];
}

function isDetour(code: Code, node: CodeNode): boolean {
  const call = asCall(node);
  if (!call) return JUMP.test(node.type) || node.text.startsWith('os.environ[');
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
  const chain = outermostChain(node);
  const either = asBinary(chain.parent);
  const fallbacks = [
    asCall(node)?.args[1],
    chain.parent && asConditional(chain.parent)?.arms.find((arm) => arm.text !== chain.text),
    either && /^(or|\|\||\?\?)$/.test(either.operator) ? either.right : undefined,
  ];
  return fallbacks.some((fallback) => fallback && !isEmpty(fallback));
}
