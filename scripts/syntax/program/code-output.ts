// What Python or JavaScript prints.
import { chainAt, type Chain } from './chain.ts';
import { objectsAt } from './code-objects.ts';
import { originsOf, usesOf, type Origin } from './code-origins.ts';
import { textAt, type Code } from './code.ts';
import { embeddedLiteral } from './literal.ts';
import type { Content, Print } from './program.ts';
import { HOLE, is, spanOver, type Token } from './tokens.ts';

const PRINTER =
  /^(print|json\.dump|console\.(log|info|error|warn)|(sys|process)\.std(out|err)\.write)$/;
const SERIALIZER = /^(json\.dumps|JSON\.stringify)$/;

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

/** Undefined for a file. */
function streamOf(code: Code, { name }: Chain, args: Token[][]): Print['stream'] | undefined {
  const file = name === 'json.dump' ? args[1] : args.find(([first]) => is(first, 'file'));
  const target = file ? textAt(code, spanOver(file)) : name;
  if (/stderr|console\.(error|warn)/.test(target)) return 'stderr';
  return !file || target.includes('stdout') ? 'stdout' : undefined;
}

function printed(code: Code, value: Token[]): Content[] {
  return originsOf(code, value).flatMap((source): Content[] => {
    const origin = source.value;
    const [first] = origin;
    const call = chainAt(origin, 0);
    if (call && SERIALIZER.test(call.name)) return serialized(code, call.links[1]?.args?.[0] ?? []);
    const objects = objectsAt(code, source);
    if (objects.length > 0) return objects.map((repr) => ({ form: 'repr', text: '', ...repr }));
    if (first?.kind !== 'string') return [{ form: 'unknown', text: '' }];
    const hole = origin.length === 1 && first.text.trim() === HOLE ? first.children[0] : undefined;
    if (hole && SERIALIZER.test(chainAt(hole.children, 0)?.name ?? '')) {
      return printed(code, hole.children);
    }
    const literal = origin.length === 1 && embeddedLiteral(code.source, first.span, first.text);
    if (literal) return [{ form: 'json', text: first.text, ...literal }];
    const text = origin.flatMap((token) => (token.kind === 'string' ? token.text : [])).join('');
    const isText = !new RegExp(`^\\s*([{${HOLE}]|$)`).test(first.text);
    return [{ form: isText ? 'text' : 'unknown', text }];
  });
}

function serialized(code: Code, value: Token[]): Content[] {
  return originsOf(code, value).flatMap((origin): Content[] => {
    const text = textAt(code, spanOver(origin.value));
    const literals = isScreenedOut(code, origin) ? [] : objectsAt(code, origin);
    if (literals.length === 0) return [{ form: 'unknown', text: '' }];
    return literals.map((literal) => ({ form: 'json', text, ...literal }));
  });
}

/** After `if result["decision"] == "block"`, only an object with that word is printed. */
function isScreenedOut(code: Code, { value, trail }: Origin): boolean {
  if (!trail.some(({ name }) => name === 'return')) return false;
  const text = textAt(code, spanOver(value));
  return trail
    .flatMap((definition) => usesOf(code, definition))
    .some(
      ({ after: [operator, word] }) =>
        word?.kind === 'string' &&
        (text.includes(word.text) ? is(operator, '!=', '!==') : is(operator, '==', '===')),
    );
}
