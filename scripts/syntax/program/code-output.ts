// What Python or JavaScript prints, and how it exits.
import { mapNode, scalarNode, type Entry } from '../tree.ts';
import { chainAt, type Chain } from './chain.ts';
import { originsOf, textAt, type Code } from './code.ts';
import { embeddedLiteral, objectLiteral } from './literal.ts';
import type { Exit, Print } from './program.ts';
import { HOLE, is, spanOver, type Token } from './tokens.ts';

type Content = Omit<Print, 'stream' | 'span'>;

const PRINTER =
  /^(print|json\.dump|console\.(log|info|error|warn)|(sys|process)\.std(out|err)\.write)$/;
const SERIALIZER = /^(json\.dumps|JSON\.stringify)$/;
const EXIT = /^(sys\.exit|exit|quit|os\._exit|SystemExit|(process|Deno)\.exit)$/;

export function printsIn(code: Code): Print[] {
  return code.chains.flatMap((chain) => {
    const args = chain.links.at(-1)?.args;
    const stream = args && PRINTER.test(chain.name) ? streamOf(code, chain, args) : undefined;
    const value = args?.[0];
    if (!stream || !value) return [];
    const contents = chain.name === 'json.dump' ? serialized(code, value) : printed(code, value);
    return contents.map((content) => ({ ...content, stream, span: chain.span }));
  });
}

export function exitsIn(code: Code): Exit[] {
  return code.chains.flatMap((chain): Exit[] => {
    const args = chain.links.at(-1)?.args;
    const isAssigned = chain.name === 'process.exitCode' && is(chain.after[0], '=');
    if (!isAssigned && !(args && EXIT.test(chain.name))) return [];
    const value = isAssigned ? chain.after.slice(1, is(chain.after[2], '?') ? 3 : 2) : args?.[0];
    if (!value) return [{ code: 0, span: chain.span, codeSpan: undefined }];
    const outcomes = outcomesOf(value);
    if (outcomes.length > 0)
      return outcomes.map((outcome) => ({ ...exitWith(chain, outcome, outcome), isChosen: true }));
    return originsOf(code, value).map((origin) => exitWith(chain, value, origin));
  });
}

/** The two numbers of `1 if test else 0` or `test ? 1 : 0`. */
function outcomesOf(value: Token[]): Token[][] {
  const candidates = is(value[1], 'if')
    ? [value[0], value.at(-1)]
    : is(value.at(-4), '?')
      ? [value.at(-3), value.at(-1)]
      : [];
  const numbers = candidates.flatMap((token) => (token?.kind === 'number' ? [[token]] : []));
  return numbers.length === 2 ? numbers : [];
}

function exitWith(chain: Chain, written: Token[], origin: Token[]): Exit {
  const [only, ...rest] = origin;
  const isMessage = only?.kind === 'string';
  if (only?.kind !== 'number' || rest.length > 0) {
    return { code: isMessage ? 1 : undefined, span: chain.span, codeSpan: undefined };
  }
  // In `sys.exit(main())`, the decision is taken where main returns.
  const isReturned = written.some((token) => is(token, '('));
  const codeSpan = isReturned || origin === written ? only.span : undefined;
  return { code: Number(only.text), span: isReturned ? only.span : chain.span, codeSpan };
}

/** Undefined for a file. */
function streamOf(code: Code, { name }: Chain, args: Token[][]): Print['stream'] | undefined {
  const file = name === 'json.dump' ? args[1] : args.find(([first]) => is(first, 'file'));
  const target = file ? textAt(code, spanOver(file)) : name;
  if (/stderr|console\.(error|warn)/.test(target)) return 'stderr';
  return !file || target.includes('stdout') ? 'stdout' : undefined;
}

function printed(code: Code, value: Token[]): Content[] {
  return originsOf(code, value).flatMap((origin): Content[] => {
    const [first] = origin;
    const call = chainAt(origin, 0);
    if (call && SERIALIZER.test(call.name)) return serialized(code, call.links[1]?.args?.[0] ?? []);
    const repr = objectLiteral(origin);
    if (repr) return [{ form: 'repr', text: '', ...repr }];
    if (first?.kind !== 'string') return [{ form: 'unknown', text: '' }];
    const literal = origin.length === 1 && embeddedLiteral(code.source, first.span, first.text);
    if (literal) return [{ form: 'json', text: first.text, ...literal }];
    const text = origin.flatMap((token) => (token.kind === 'string' ? token.text : [])).join('');
    const isText = !new RegExp(`^\\s*([{${HOLE}]|$)`).test(first.text);
    return [{ form: isText ? 'text' : 'unknown', text }];
  });
}

/** The entry that `output["key"] = "text"` adds. */
function assignedEntry({ links: [, key, deeper], after: [, value] }: Chain): Entry[] {
  if (!key || deeper || !value || key.args) return [];
  const text = value.kind === 'string' && !value.text.includes(HOLE) ? value.text : undefined;
  return [{ key: key.name, keySpan: key.span, value: scalarNode(value.span, text) }];
}

function serialized(code: Code, value: Token[]): Content[] {
  const changes = code.chains.filter(
    ({ head, links, name, after }) =>
      head.text === value[0]?.text &&
      links.length > 1 &&
      (is(after[0], '=') || /\.(update|setdefault)\b/.test(name)),
  );
  return originsOf(code, value).map((origin) => {
    const literal = objectLiteral(origin);
    if (!literal) return { form: 'unknown', text: '' };
    const { span, entries } = literal.object;
    const object =
      entries.length > 0 ? literal.object : mapNode(span, changes.flatMap(assignedEntry));
    return {
      form: 'json',
      text: textAt(code, span),
      object,
      isPartial: literal.isPartial || changes.length > 0,
    };
  });
}
