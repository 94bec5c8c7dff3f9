// The SQL that a client is given, in its arguments or on its input.
import type { Invocation } from '../../syntax/invocations/invocation.ts';
import { readOptions } from '../../syntax/invocations/options.ts';

interface Client {
  /** The options whose value is SQL. */
  query: string;
  /** Short options that take another value, which must not be read as a cluster of flags. */
  valued?: string;
  attached?: string;
  /** Its first operand is a file, and the others are SQL. */
  embedded?: boolean;
  inert?: RegExp;
}

/** Comments, strings, quoted names and the bodies of functions. An unclosed one runs to the end. */
const INERT = /--.*|\/\*[^]*?(?:\*\/|$)|'[^']*'?|"[^"]*"?|(?<=\bAS\s{1,9})(\$\w*\$)[^]*?(?:\1|$)/gi;
const INERT_IN_MYSQL =
  /(?:--\s|#).*|\/\*(?!!)[^]*?(?:\*\/|$)|(['"`])[^]*?(?:(?<!\\)(?:\\\\)*\1|$)/g;

const POSTGRES: Client = { query: '-c --command', valued: '-d -f -h -o -p -U -v -F -P' };
const MYSQL: Client = {
  query: '-e --execute --init-command',
  valued: '-D -h -P -S -u',
  attached: '-p',
  inert: INERT_IN_MYSQL,
};
const SQLITE: Client = { query: '-cmd -c -s', valued: '-init -separator', embedded: true };
const CLICKHOUSE: Client = { query: '-q --query' };

const CLIENTS = new Map<string, Client>([
  ['psql', POSTGRES],
  ['pgcli', POSTGRES],
  ['usql', POSTGRES],
  ['mysql', MYSQL],
  ['mariadb', MYSQL],
  ['mycli', MYSQL],
  ['sqlite', SQLITE],
  ['sqlite3', SQLITE],
  ['duckdb', SQLITE],
  ['clickhouse', CLICKHOUSE],
  ['clickhouse-client', CLICKHOUSE],
  ['cockroach', { query: '-e --execute' }],
  ['sqlcmd', { query: '-q -Q --query', valued: '-d -P -S -U' }],
]);

/** Without their comments and strings, and with single spaces. */
export function statementsRunBy({ program, args, stdin = '' }: Invocation): string[] {
  const client = CLIENTS.get(program);
  if (!client) return [];
  const { query, valued = '', attached, embedded, inert = INERT } = client;
  // SQLite's flags are words with one dash, and no clusters.
  const isFlag = (text: string): boolean =>
    /^-\w+$/.test(text) && !`${query} ${valued}`.split(' ').includes(text);
  const { operands, values } = readOptions(
    embedded ? args.filter(({ text }) => !isFlag(text)) : args,
    { valued: `${query} ${valued}`, attached },
  );
  // A database in memory has nothing to lose.
  if (embedded && (operands[0]?.text ?? ':memory:') === ':memory:') return [];

  const given = [...values(...query.split(' ')), ...(embedded ? operands.slice(1) : [])];
  return [...given.map(({ text }) => text), stdin]
    .flatMap((text) => text.replace(inert, ' ').split(/;|^[\\.]\w.*/m))
    .map((statement) => statement.replace(/\s+/g, ' ').trim());
}
