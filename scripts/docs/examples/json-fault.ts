import { parseJson, type JsonFault } from '../../syntax/json.ts';
import { LimitExceeded } from '../../syntax/limits.ts';
import { shift, type Span } from '../../syntax/span.ts';
import type { ExampleFault } from './examples.ts';
import { withoutStrings } from './intent.ts';

const COMMENT = /\/\/.*|\/\*[^]*?(?:\*\/|$)/g;
const SINGLE_QUOTED = /'[^'\n]*'|“[^“”\n]*”/g;
/** What JSON is made of, and what is written for it by mistake: bare names and Python's constants. */
const TOKEN = /-?\d[\d.eE+-]*|[A-Za-z_]\w*(:?)|[\s{}[\],:"]/g;
const CONSTANT = /^(true|false|null|True|False|None)$/;
const ELLIPSIS_AS_MEMBER = /"(?:\.\.\.|…)[^"\n]*"\s*[,}\n]/;
const STRING_OR_BRACKET = /"(?:[^"\\\n]|\\.)*"?|\/\/.*|\/\*[^]*?(?:\*\/|$)|[{}[\]]/g;
/** Files that are named .json, and read by a parser that allows trailing commas. */
const LENIENT_READER =
  /json[c5]|[tj]sconfig|compilerOptions|vs ?code|visual studio code|devcontainer|\bzed\b|\bdeno\b/i;

export function jsonFault(code: string, caption: string): ExampleFault | undefined {
  const withComments = withoutStrings(code);
  const structure = withComments.replace(COMMENT, '').trim();
  const isClosed = /^("": *)?[{[]/.test(structure) && /[}\]]$/.test(structure);
  if (!isClosed || hasPlaceholder(structure) || ELLIPSIS_AS_MEMBER.test(code)) return undefined;

  const hasComments = structure !== withComments.trim();
  const allowsCommas = hasComments || LENIENT_READER.test(caption + code);
  for (const { start, text } of valuesIn(code, structure.startsWith('"'))) {
    const { faults, excess } = parseJson(text);
    if (excess) throw new LimitExceeded(excess);
    const fault = faults.find(({ kind }) => kind === 'syntax' || !allowsCommas);
    if (fault && !isValueLeftOut(fault, text)) return describe(fault, text, start);
  }
  return undefined;
}

/** A type, a variable, `<name>` or `a | b` in place of a value. */
function hasPlaceholder(structure: string): boolean {
  const rest = structure
    .replace(SINGLE_QUOTED, '""')
    .replace(TOKEN, (token, colon?: string) =>
      colon === '' && !CONSTANT.test(token) ? token : '',
    );
  return rest !== '';
}

/**
 * The outermost objects and lists, of which JSON Lines and alternatives have several. In a fragment,
 * what stands between and after them belongs to parts that are not shown.
 */
function valuesIn(code: string, isFragment: boolean): { start: number; text: string }[] {
  const values: Span[] = [];
  let depth = 0;
  for (const { 0: token, index } of code.matchAll(STRING_OR_BRACKET)) {
    if ('{['.includes(token) && depth++ === 0) values.push({ start: index, end: code.length });
    if ('}]'.includes(token)) depth--;
    if (depth < 0 && isFragment) break;
    const last = values.at(-1);
    if (last && '}]'.includes(token)) last.end = index + 1;
  }
  const finished = isFragment && depth > 0 ? values.slice(0, -1) : values;
  return finished.map(({ start, end }) => ({ start, text: code.slice(start, end) }));
}

/** A comment stands for the value. */
function isValueLeftOut({ span }: JsonFault, text: string): boolean {
  return /: *\/[/*].*$/.test(text.slice(Math.max(0, span.start - 200), span.start).trimEnd());
}

function describe({ span, problem }: JsonFault, text: string, start: number): ExampleFault {
  const at = shift(span, start);
  if (!problem)
    return { span: at, problem: 'JSON allows no comma after the last item', isSurplus: true };
  const isConstant = CONSTANT.test(text.slice(span.start, span.end));
  const isPython = isConstant && /[A-Z]/.test(text.charAt(span.start));
  return { span: at, problem: isPython ? 'JSON writes true, false and null' : problem };
}
