// The parts of a jq command line, and the fields that its filter reads from the input.
import type { ShellWord } from '../shell-words.ts';
import { is, splitAt, tokenize, type Token } from './jq-tokens.ts';
import type { FieldRead } from './program.ts';

export interface JqCall {
  filter: ShellWord | undefined;
  readsStdin: boolean;
  /** The filter is handed the parsed input itself, not a list or a string made of it. */
  isPlain: boolean;
}

const TWO_VALUES = /^--(arg|argjson|slurpfile|rawfile)$/;
const KEYWORDS = ['if', 'then', 'elif', 'else', 'and', 'or'];

export function jqCall(args: readonly ShellWord[]): JqCall {
  const flags: string[] = [];
  const operands: ShellWord[] = [];
  let skipped = 0;
  for (const word of args) {
    if (skipped-- > 0) continue;
    if (/^-./.test(word.value)) flags.push(word.value);
    else operands.push(word);
    skipped = TWO_VALUES.test(word.value) ? 2 : word.value === '--indent' ? 1 : 0;
  }
  const has = (pattern: RegExp): boolean => flags.some((flag) => pattern.test(flag));
  const files = operands.slice(1).filter(({ value }) => !/^(-|\/dev\/stdin)$/.test(value));
  return {
    filter: operands[0],
    readsStdin: files.length === 0 && !has(/^-\w*n|^--(null-input|version)/),
    isPlain: !has(/^-\w*[sRf]|^--(slurp|raw-input|from-file)/),
  };
}

/** Only the stages that see the input or a field of it are read. Spans index the filter. */
export function jqFields(filter: string, base: string[]): FieldRead[] {
  return fieldsIn(tokenize(filter), base);
}

/** The path that a filter picks out, as `.a.b // empty` does, or undefined if it does more. */
export function jqPath(filter: string): string[] | undefined {
  const path = /^\s*((?:\.\w+)+|\.)\s*(?:\/\/\s*(?:empty|"\w*"|\{\})\s*)?$/.exec(filter)?.[1];
  return path?.split('.').filter((key) => key !== '');
}

function fieldsIn(tokens: Token[], base: string[]): FieldRead[] {
  const fields: FieldRead[] = [];
  let path = base;
  for (const stage of splitAt(tokens, '|')) {
    const input = path;
    fields.push(...stage.flatMap((token, index) => fieldsAt(stage, token, index, input)));
    if (is(stage[0], 'select')) continue;
    const keys = jqPath(stage.map(({ text }) => text).join(''));
    if (!keys) break;
    path = [...path, ...keys];
  }
  return fields;
}

function fieldsAt(stage: Token[], token: Token, index: number, base: string[]): FieldRead[] {
  const before = stage[index - 1];
  const startsValue = !before || before.kind === 'symbol' || is(before, ...KEYWORDS);
  if (token.kind === 'string') return token.children.flatMap((hole) => fieldsIn([hole], base));
  if (token.kind === 'group') {
    return startsValue || is(before, 'select') ? fieldsIn(token.children, base) : [];
  }
  if (!is(token, '.') || !startsValue || is(before, '.', '?')) return [];
  const fields: FieldRead[] = [];
  let { end } = token.span;
  for (const next of stage.slice(index + 1)) {
    // In `. as $x`, the word after the dot is no key.
    if (next.span.start > end || is(next, '=')) return is(next, '=') ? [] : fields;
    end = next.span.end;
    if (is(next, '.', '?')) continue;
    const [key, more] = is(next, '[') ? next.children : [next];
    if (!key || more || !/^\w+$/.test(key.text)) break;
    fields.push({ path: [...(fields.at(-1)?.path ?? base), key.text], span: key.span });
  }
  return fields;
}
