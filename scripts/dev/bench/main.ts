// pnpm bench [folder...] [--claudelint <program>] [--rounds <n>]
// Times whole processes side by side: on the folders given, or else on generated trees.
import { existsSync, mkdtempSync, rmSync } from 'node:fs';
import { cpus, tmpdir } from 'node:os';
import { basename, join, resolve } from 'node:path';
import { parseArgs } from 'node:util';
import { alignColumns } from '../../syntax/terminal.ts';
import { discover } from '../../workspace/discovery/discover.ts';
import { claudeBinary } from '../claude-binary.ts';
import { PROJECT_ROOT } from '../project-root.ts';
import { peakMemory, race, type Contender, type Run } from './timing.ts';
import { writeMarketplace, writeSourceFiles } from './trees.ts';

const { values, positionals } = parseArgs({
  allowPositionals: true,
  options: { claudelint: { type: 'string' }, rounds: { type: 'string', default: '7' } },
});
const rounds = Number(values.rounds);
const home = mkdtempSync(join(tmpdir(), 'claire-bench-'));

function claire(cwd: string): Run {
  return { command: [process.execPath, join(PROJECT_ROOT, 'bin', 'claire'), 'audit'], cwd };
}

function peersOn(folder: string): [string, Contender][] {
  const plugins = discover(folder, { userFolder: home }).setups.filter(
    ({ kind }) => kind === 'plugin',
  );
  const validate = plugins.map(({ root }) => ({
    command: [claudeBinary(), 'plugin', 'validate', root],
    cwd: home,
  }));
  const peers: [string, Contender][] = [];
  if (validate.length > 0)
    peers.push([`claude plugin validate, ${validate.length} times`, validate]);
  // claudelint would run the folder's own rules.
  if (values.claudelint && !existsSync(join(folder, '.claudelint'))) {
    peers.push([
      'claudelint',
      [{ command: [resolve(values.claudelint), 'check-all', '--no-cache'], cwd: folder }],
    ]);
  }
  return peers;
}

function compare(title: string, folder: string): void {
  const entries: [string, Contender][] = [
    ['claire audit', [claire(folder)]],
    ...peersOn(folder),
    ['an empty Node script', [{ command: [process.execPath, '--eval', ''], cwd: folder }]],
  ];
  const times = race(
    entries.map(([, contender]) => contender),
    rounds,
    home,
  );
  const [own = NaN] = times;
  show(title, [
    ['Program', 'Time', "claire's share"],
    ...times.map((time, index) => [
      entries[index]?.[0] ?? '',
      `${time.toFixed(0)} ms`,
      (own / time).toFixed(3),
    ]),
  ]);
}

function generated(components: number, sourceFiles = 0): string {
  const root = join(home, `${components}-${sourceFiles}`);
  writeMarketplace(root, components);
  writeSourceFiles(root, sourceFiles);
  return root;
}

function showGrowth(): void {
  const sizes = [
    [100, 0],
    [100, 10_000],
    [1000, 0],
    [10_000, 0],
  ] as const;
  const runs = sizes.map(([components, sourceFiles]) => claire(generated(components, sourceFiles)));
  const times = race(
    runs.map((run) => [run]),
    rounds,
    home,
  );
  show('Growth', [
    ['Components', 'Other files', 'Time', 'Peak memory'],
    ...runs.map((run, index) => [
      ...(sizes[index] ?? []).map(String),
      `${(times[index] ?? NaN).toFixed(0)} ms`,
      `${peakMemory(run, home).toFixed(0)} MB`,
    ]),
  ]);
}

function show(title: string, rows: string[][]): void {
  console.log([title, ...alignColumns(rows), ''].join('\n'));
}

try {
  console.log(
    `Node ${process.version}, ${cpus().length} × ${cpus()[0]?.model ?? 'CPU'}, median of ${rounds}\n`,
  );
  for (const folder of positionals) compare(basename(resolve(folder)), resolve(folder));
  if (positionals.length === 0) {
    compare('One generated plugin', join(generated(10), 'plugins', 'kit-0'));
    showGrowth();
  }
} finally {
  rmSync(home, { recursive: true, force: true });
}
