// Statements that destroy data, where a database client would run them.
import type { Invocation } from '../../syntax/invocations/invocation.ts';
import { readOptions } from '../../syntax/invocations/options.ts';
import type { DestructiveRule, Family } from './rule.ts';
import { statementsRunBy } from './sql-statements.ts';

const DROP: DestructiveRule = {
  id: 'sql-drop',
  harm: 'This drops a database, or a part of one, for good.',
  saferWay: 'Rename it for now, as in `psql -c "ALTER TABLE orders RENAME TO orders_old"`.',
};
const DELETE_ALL: DestructiveRule = {
  id: 'sql-delete-all',
  harm: 'This deletes every row of a table.',
  saferWay: 'Say which rows should go, as in `psql -c "DELETE FROM orders WHERE id = 7"`.',
};

/** A statement of its own, also inside a block or after a condition. */
const DROPS = /^DROP \w|\bDROP (?:DATABASE|SCHEMA|TABLE)\b/i;
/** The rest of what `ALTER TABLE` can drop holds no data. */
const DROPS_COLUMN =
  /^ALTER TABLE .*\bDROP (?!(?:CONSTRAINT|DEFAULT|NOT|INDEX|KEY|PRIMARY|FOREIGN|CHECK|IDENTITY|EXPRESSION)\b)/i;
const TRUNCATES = /^TRUNCATE\b/i;
const DELETES = /^DELETE FROM\b/i;
const LIMITS = /\b(?:WHERE|LIMIT)\b/i;

export const sql: Family = (invocation) => {
  if (isDropTool(invocation)) return [DROP];
  return statementsRunBy(invocation).flatMap((statement) => {
    if (DROPS.test(statement) || DROPS_COLUMN.test(statement)) return [DROP];
    const isWhole = DELETES.test(statement) && !LIMITS.test(statement);
    return isWhole || TRUNCATES.test(statement) ? [DELETE_ALL] : [];
  });
};

function isDropTool({ program, args }: Invocation): boolean {
  if (program === 'dropdb') return !readOptions(args).has('--help', '-?', '--version', '-V');
  const isAdmin = program === 'mysqladmin' || program === 'mariadb-admin';
  return isAdmin && args.some(({ text }) => text === 'drop');
}
