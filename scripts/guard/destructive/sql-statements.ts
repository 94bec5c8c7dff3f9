// The SQL that a client is given, in its arguments or on its input.
import { contentOf, type Invocation } from '../../syntax/invocations/invocation.ts';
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

/** Comments, strings and quoted names. An unclosed one runs to the end. */
const INERT =
  /--.*|\/\*[^]*?(?:\*\/|$)|\bE'(?:\\.|[^'])*'?|'[^']*'?|"[^"]*"?|(\$\w*\$)[^]*?(?:\1|$)/gi;
const INERT_IN_MYSQL =
  /(?:--\s|#).*|\/\*(?!!)[^]*?(?:\*\/|$)|(['"`])[^]*?(?:(?<!\\)(?:\\\\)*\1|$)/g;

/** The one kind of string that is run. */
const DO_BLOCK = /\bDO\s+(\$\w*\$)([^]*?)(?:\1|$)/gi;

const POSTGRES: Client = { query: '-c --command', valued: '-d -f -h -o -p -U -v -F -P --file' };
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
export function statementsRunBy(invocation: Invocation): string[] {
  const { program, args, stdin = '' } = invocation;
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
  const files = values('-f', '--file').map((file) => contentOf(file, invocation) ?? '');
  return [...given.map(({ text }) => text), ...files, stdin]
    .flatMap((text) =>
      text
        .replace(DO_BLOCK, ' $2 ')
        .replace(inert, ' ')
        .split(/;|^[\\.]\w.*/m),
    )
    .map((statement) => statement.replace(/\s+/g, ' ').trim());
}
