// pnpm bench [folder...] [--only audit|hooks|docs|profile] [--claudelint <program>] [--rounds <n>]
// Times whole processes of dist/ side by side. Given folders, it times only their audit.
import { mkdtempSync, realpathSync, rmSync } from 'node:fs';
import { cpus, tmpdir } from 'node:os';
import { join, resolve } from 'node:path';
import { parseArgs } from 'node:util';
import { alignColumns } from '../../syntax/terminal.ts';
import { timeAudit } from './audit.ts';
import { timeDocs } from './docs.ts';
import { timeHooks } from './hooks.ts';
import { timeProfile } from './profile.ts';

const PARTS = new Map([
  ['audit', timeAudit],
  ['hooks', timeHooks],
  ['docs', timeDocs],
  ['profile', timeProfile],
]);

const { values, positionals } = parseArgs({
  allowPositionals: true,
  options: {
    only: { type: 'string' },
    claudelint: { type: 'string' },
    rounds: { type: 'string', default: '7' },
  },
});
const only = values.only ?? (positionals.length > 0 ? 'audit' : undefined);
if (only !== undefined && !PARTS.has(only))
  throw new Error(`--only takes ${[...PARTS.keys()].join(' or ')}, not "${only}".`);

const bench = {
  home: realpathSync(mkdtempSync(join(tmpdir(), 'claire-bench-'))),
  rounds: Number(values.rounds),
  folders: positionals.map((folder) => resolve(folder)),
  claudelint: values.claudelint,
};

try {
  const machine = `${cpus().length} × ${cpus()[0]?.model ?? 'CPU'}`;
  console.log(`Node ${process.version}, ${machine}, median of ${bench.rounds}\n`);
  for (const [name, time] of PARTS) {
    if (only !== undefined && only !== name) continue;
    for (const { title, rows } of time(bench))
      console.log([title, ...alignColumns(rows), ''].join('\n'));
  }
} finally {
  rmSync(bench.home, { recursive: true, force: true });
}
