import type { Chain } from './chain.ts';
import { exitFacts } from './code-exits.ts';
import { printsIn } from './code-output.ts';
import { stdinFacts } from './code-stdin.ts';
import { callsTo, definitionsOf, parseCode, textAt, type Code } from './code.ts';
import type { Input, Program } from './program.ts';
import { is, spanOver, type Dialect, type Token } from './tokens.ts';

const VARIABLE = /^(?:(?:os\.)?environ|(?:process|Bun|Deno)\.env)\.(\w+)/;
const ARGUMENT = { python: /^sys\.argv\.([1-9])\b/, javascript: /^process\.argv\.([2-9])\b/ };
const ARGUMENT_LIST = /^(process\.argv\.slice\(2\)|sys\.argv\[1:\])$/;
const EMPTY = /^(["'`](\{\})?["'`]|\{\}|None|null)$/;
const LOADER = /^(load_dotenv|fileinput|input|readline)\b|\bdotenv\b/;
const LOCAL_IMPORT = /(\bfrom |\brequire\(|\bimport\()\s*["']\.|\bsys\.path\.|^from \./m;

export function readCode(source: string, dialect: Dialect): Program {
  const code = parseCode(source, dialect);
  const isWrite = ({ after }: Chain): boolean => is(after[0], '=');
  const inputs = (chains: Chain[], nameOf: (chain: Chain) => string | undefined): Input[] =>
    chains.flatMap((chain) => {
      const name = nameOf(chain);
      return name ? [{ name, span: chain.span, hasDefault: hasDefault(code, chain) }] : [];
    });
  return {
    source,
    language: dialect,
    branches: code.blocks,
    functionCalls: [...new Set(code.blocks.flatMap(({ name }) => name ?? []))].flatMap((name) =>
      callsTo(code, name).map(({ span }) => ({ name, span })),
    ),
    variables: [...inputs(code.chains, variableName), ...unpacked(code, /^process\.env$/)],
    assigned: code.chains.filter(isWrite).flatMap((chain) => variableName(chain) ?? []),
    args: [
      ...inputs(code.chains, (chain) => argumentName(code, chain)),
      ...unpacked(code, ARGUMENT_LIST),
      ...unpacked(code, /^process\.argv$/).filter(({ name }) => Number(name) > 1),
    ],
    delegates: LOCAL_IMPORT.test(source) || code.chains.some(({ name }) => LOADER.test(name)),
    ...stdinFacts(code),
    ...exitFacts(code),
    prints: printsIn(code),
  };
}

function getenvArguments({ links }: Chain): Token[][] | undefined {
  return links.find(({ name }) => name === 'getenv')?.args;
}

function variableName(chain: Chain): string | undefined {
  const name = getenvArguments(chain)?.[0]?.[0];
  return name?.kind === 'string' ? name.text : VARIABLE.exec(chain.name)?.[1];
}

/** The names that take their value out of a matching expression, as in `const { A } = process.env`. */
function unpacked(code: Code, whole: RegExp): Input[] {
  return code.definitions.flatMap(({ keys: [key] = [], value }) => {
    if (!key || !whole.test(textAt(code, spanOver(value)))) return [];
    return [{ ...key, hasDefault: /^ *=/.test(code.source.slice(key.span.end, key.span.end + 4)) }];
  });
}

/** The position in `argv[2]`, or in `args[0]` where `args` holds the arguments. */
function argumentName(code: Code, chain: Chain): string | undefined {
  const direct = ARGUMENT[code.dialect].exec(chain.name)?.[1];
  const index = /^(?:\w+|process\.argv\.slice)\.(\d)\b/.exec(chain.name)?.[1];
  if (direct ?? !index) return direct;
  const [list] = definitionsOf(code, chain);
  const isListed = list && ARGUMENT_LIST.test(textAt(code, spanOver(list.value)));
  return isListed || chain.head.text === 'process' ? index : undefined;
}

function hasDefault(code: Code, chain: Chain): boolean {
  const fallbacks = [
    getenvArguments(chain)?.[1],
    chain.links.find(({ fallback }) => fallback)?.fallback,
    is(chain.after[0], 'or', '||', '??') ? chain.after.slice(1, 2) : undefined,
  ];
  return (
    is(chain.before, 'or', '||', '??') ||
    fallbacks.some((tokens) => tokens && !EMPTY.test(textAt(code, spanOver(tokens))))
  );
}
