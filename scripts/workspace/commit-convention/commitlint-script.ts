// What a commitlint configuration in JavaScript or TypeScript says in literals.
import {
  is,
  sequencesIn,
  splitAt,
  statementFrom,
  tokenize,
  type Token,
} from '../../syntax/program/tokens.ts';

/** Stands for a value that only running the file would give. */
export const COMPUTED = Symbol('computed');
/** The key under which an object notes that it has entries that could not be read. */
export const SPREAD = '...';

const SEVERITIES = ['Disabled', 'Warning', 'Error'];
/** A few lines of lists that spread each other could fill the memory. */
const MAX_SPREAD = 1000;

type Constants = ReadonlyMap<string, unknown>;

export function configInScript(source: string): unknown {
  const tokens = tokenize(source, 'javascript');
  const changed = changedNames(tokens);
  const constants = new Map<string, unknown>();
  for (const [index, token] of tokens.entries()) {
    if (is(token, 'default') && is(tokens[index - 1], 'export'))
      return valueOf(statementFrom(tokens, index + 1), constants);
    if (is(token, '=') && is(tokens[index - 1], 'exports', 'export'))
      return valueOf(statementFrom(tokens, index + 1), constants);
    const name = is(token, 'const') ? tokens[index + 1]?.text : undefined;
    if (name === undefined || changed.has(name)) continue;
    const statement = statementFrom(tokens, index + 1);
    const value = statement.slice(statement.findIndex((part) => is(part, '=')) + 1);
    constants.set(name, valueOf(value, constants));
  }
  return COMPUTED;
}

/** A list that grows after its declaration does not hold what the declaration says. */
function changedNames(tokens: Token[]): Set<string> {
  const isChanged = (_: Token, index: number, all: Token[]): boolean =>
    is(all[index + 1], '.') && is(all[index + 2], 'push', 'unshift', 'splice', 'rules');
  return new Set(
    sequencesIn(tokens).flatMap((sequence) => sequence.filter(isChanged).map(({ text }) => text)),
  );
}

function valueOf(expression: Token[], constants: Constants): unknown {
  const [[token, ...rest] = []] = splitAt(expression, 'as', 'satisfies');
  if (token === undefined) return COMPUTED;
  if (is(token, 'RuleConfigSeverity')) return SEVERITIES.indexOf(rest.at(-1)?.text ?? '');
  if (rest.length > 0) return COMPUTED;
  if (is(token, '['))
    return splitAt(token.children, ',').flatMap((item) => itemsOf(item, constants));
  if (is(token, '{'))
    return Object.fromEntries(
      splitAt(token.children, ',').flatMap((item) => entriesOf(item, constants)),
    );
  if (token.kind === 'string' && token.children.length === 0) return token.text;
  if (token.kind === 'number' || is(token, 'Infinity')) return Number(token.text);
  return constants.get(token.text) ?? COMPUTED;
}

function itemsOf(item: Token[], constants: Constants): unknown[] {
  if (!is(item[0], SPREAD)) return [valueOf(item, constants)];
  const spread = valueOf(item.slice(1), constants);
  return Array.isArray(spread) && spread.length <= MAX_SPREAD ? spread : [COMPUTED];
}

function entriesOf([key, ...rest]: Token[], constants: Constants): [string, unknown][] {
  if (key?.kind === 'name' || key?.kind === 'string')
    return [[key.text, valueOf(is(rest[0], ':') ? rest.slice(1) : [key, ...rest], constants)]];
  const spread = is(key, SPREAD) ? valueOf(rest, constants) : undefined;
  return typeof spread === 'object' && spread ? Object.entries(spread) : [[SPREAD, COMPUTED]];
}
