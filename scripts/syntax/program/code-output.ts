// What Python or JavaScript prints.
import { asBinary, asCall, asString, HOLE, interpolationsIn } from '../code-nodes.ts';
import { outermostChain, type Call } from '../code-nodes.ts';
import type { CodeNode } from '../code-parser.ts';
import { objectsAt } from './code-objects.ts';
import { originsOf, readsAlong, type Origin } from './code-origins.ts';
import { assignedValue, type Code } from './code.ts';
import { embeddedLiteral } from './literal.ts';
import type { Content, Print } from './program.ts';

export const PRINTER =
  /^(print|json\.dump|console\.(log|info|error|warn)|(sys|process)\.std(out|err)\.write)$/;
const STDOUT = /^(sys\.stdout|console\.log|process\.stdout\.write)$/;
const SERIALIZER = /^(json\.dumps|JSON\.stringify)$/;
const UNKNOWN: Content = { form: 'unknown', text: '' };

export function printsIn(code: Code): Print[] {
  const isRedirected = code.nodes.some(
    (node) => (STDOUT.test(node.text) && assignedValue(node)) || node.text === 'redirect_stdout',
  );
  return code.nodes.flatMap((node) => {
    const call = asCall(node);
    const stream = call && PRINTER.test(call.name) ? streamOf(call) : undefined;
    const value = call?.args[0];
    if (!stream || !value || (isRedirected && stream === 'stdout')) return [];
    const contents = call.name === 'json.dump' ? serialized(code, value) : printed(code, value);
    return contents.map((content) => ({ ...content, stream, span: node.span }));
  });
}

/** Undefined for a file. */
function streamOf({ name, args, keywords }: Call): Print['stream'] | undefined {
  const named = keywords.find(({ key }) => key === 'file' || key === 'fp')?.value;
  const file = named ?? (name === 'json.dump' ? args[1] : undefined);
  const target = file?.text ?? name;
  if (/stderr|console\.(error|warn)/.test(target)) return 'stderr';
  return !file || target.includes('stdout') ? 'stdout' : undefined;
}

function printed(code: Code, value: CodeNode): Content[] {
  return originsOf(code, value).flatMap((origin): Content[] => {
    if (!origin.value) return [UNKNOWN];
    const objects = objectsAt(code, origin);
    if (objects.length > 0) return objects.map((repr) => ({ form: 'repr', text: '', ...repr }));
    const [first = origin.value, ...rest] = summands(origin.value);
    const opening = asString(first);
    const hole = opening?.trim() === HOLE ? interpolationsIn(first)[0]?.children[1] : undefined;
    const call = asCall(hole ?? first);
    if (call && SERIALIZER.test(call.name)) return serialized(code, call.args[0]);
    if (opening === undefined) return [UNKNOWN];
    const literal = first === origin.value && embeddedLiteral(code.source, first.span, opening);
    if (literal) return [{ form: 'json', text: opening, ...literal }];
    const isText = !new RegExp(`^\\s*([{%${HOLE}]|$)`).test(opening);
    return [{ form: isText ? 'text' : 'unknown', text: [first, ...rest].map(asString).join('') }];
  });
}

/** The parts of `a + b`, and the template of `"..." % a` or `"...".format(a)`. */
function summands(node: CodeNode): CodeNode[] {
  const sum = asBinary(node);
  if (sum && /^[+%]$/.test(sum.operator)) return [...summands(sum.left), sum.right];
  const call = asCall(node);
  return call?.name === `${HOLE}.format` ? call.callee.children.slice(0, 1) : [node];
}

function serialized(code: Code, value: CodeNode | undefined): Content[] {
  return originsOf(code, value).flatMap((origin): Content[] => {
    const literals = isScreenedOut(code, origin) ? [] : objectsAt(code, origin);
    if (literals.length === 0) return [UNKNOWN];
    return literals.map((literal) => ({
      form: 'json',
      text: origin.value?.text ?? '',
      ...literal,
    }));
  });
}

/** After `if result["decision"] == "block"`, only an object with that word is printed. */
function isScreenedOut(code: Code, { value, trail }: Origin): boolean {
  if (!value || !trail.some(({ isResult }) => isResult)) return false;
  return readsAlong(code, trail).some((read) => {
    const test = asBinary(outermostChain(read).parent);
    const word = asString(test?.right);
    return word && test?.operator.startsWith(value.text.includes(word) ? '!=' : '==');
  });
}
