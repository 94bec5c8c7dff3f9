import { parseJson, type JsonFault } from '../../syntax/json.ts';
import { shift } from '../../syntax/span.ts';
import type { ExampleFault } from './examples.ts';
import { withoutStrings } from './intent.ts';

const COMMENT = /\/\/.*|\/\*[^]*?(?:\*\/|$)/g;
const SINGLE_QUOTED = /'[^'\n]*'|“[^“”\n]*”/g;
/** What JSON is made of, and what is written for it by mistake: bare names and Python's constants. */
const TOKEN = /-?\d[\d.eE+-]*|[A-Za-z_]\w*(:?)|[\s{}[\],:"]/g;
const CONSTANT = /^(true|false|null|True|False|None)$/;
const ELLIPSIS_AS_MEMBER = /"(?:\.\.\.|…)[^"\n]*"\s*[,}\n]/;
const STRING_OR_BRACKET = /"(?:[^"\\\n]|\\.)*"?|\/\/.*|[{}[\]]/g;
/** Files that are named .json, and read by a parser that allows trailing commas. */
const LENIENT_READER =
  /json[c5]|[tj]sconfig|compilerOptions|vs ?code|visual studio code|devcontainer|\bzed\b|\bdeno\b/i;

export function jsonFault(code: string, caption: string): ExampleFault | undefined {
  const withComments = withoutStrings(code);
  const structure = withComments.replace(COMMENT, '').trim();
  const isWhole = /^[{[]/.test(structure) && /[}\]]$/.test(structure);
  if (!isWhole || hasPlaceholder(structure) || ELLIPSIS_AS_MEMBER.test(code)) return undefined;

  const hasComments = structure !== withComments.trim();
  const allowsCommas = hasComments || LENIENT_READER.test(caption + code);
  for (const { start, text } of valuesIn(code)) {
    const fault = parseJson(text).faults.find(({ kind }) => kind === 'syntax' || !allowsCommas);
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

/** As in JSON Lines, or alternatives: a value that follows a finished one starts anew. */
function valuesIn(code: string): { start: number; text: string }[] {
  const starts: number[] = [];
  let depth = 0;
  for (const { 0: token, index } of code.matchAll(STRING_OR_BRACKET)) {
    if (token === '}' || token === ']') depth--;
    else if ((token === '{' || token === '[') && depth++ === 0) starts.push(index);
  }
  return starts.map((start, index) => ({
    start,
    text: code.slice(start, starts[index + 1]).replace(/([}\]]),(?=\s*(?:\/\/.*\s*)?$)/, '$1'),
  }));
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
