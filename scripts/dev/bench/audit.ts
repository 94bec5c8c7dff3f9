// Times `claire audit`: beside its peers, and as the tree grows.
import { existsSync } from 'node:fs';
import { basename, join, resolve } from 'node:path';
import { discover } from '../../workspace/discovery/discover.ts';
import { claudeBinary } from '../claude-binary.ts';
import { PROJECT_ROOT } from '../project-root.ts';
import type { Bench, Table } from './bench.ts';
import { peakMemory, race, type Contender, type Run } from './timing.ts';
import { writeMarketplace, writeSourceFiles } from './trees.ts';

interface AuditBench extends Bench {
  /** Without any, trees are generated. */
  folders: string[];
  claudelint: string | undefined;
}

export function* timeAudit(bench: AuditBench): Generator<Table> {
  for (const folder of bench.folders) yield compare(basename(folder), folder, bench);
  if (bench.folders.length > 0) return;
  yield compare('One generated plugin', join(generated(bench.home, 10), 'plugins', 'kit-0'), bench);
  yield growth(bench);
}

function claire(cwd: string): Run {
  return { command: [process.execPath, join(PROJECT_ROOT, 'bin', 'claire'), 'audit'], cwd };
}

function peersOn(
  folder: string,
  home: string,
  claudelint: string | undefined,
): [string, Contender][] {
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
  if (claudelint && !existsSync(join(folder, '.claudelint'))) {
    peers.push([
      'claudelint',
      [{ command: [resolve(claudelint), 'check-all', '--no-cache'], cwd: folder }],
    ]);
  }
  return peers;
}

function compare(title: string, folder: string, { home, rounds, claudelint }: AuditBench): Table {
  const entries: [string, Contender][] = [
    ['claire audit', [claire(folder)]],
    ...peersOn(folder, home, claudelint),
    ['an empty Node script', [{ command: [process.execPath, '--eval', ''], cwd: folder }]],
  ];
  const times = race(
    entries.map(([, contender]) => contender),
    rounds,
    home,
  );
  const [own = NaN] = times;
  return {
    title,
    rows: [
      ['Program', 'Time', "claire's share"],
      ...times.map((time, index) => [
        entries[index]?.[0] ?? '',
        `${time.toFixed(0)} ms`,
        (own / time).toFixed(3),
      ]),
    ],
  };
}

function generated(home: string, components: number, sourceFiles = 0): string {
  const root = join(home, `${components}-${sourceFiles}`);
  writeMarketplace(root, components);
  writeSourceFiles(root, sourceFiles);
  return root;
}

function growth({ home, rounds }: Bench): Table {
  const sizes = [
    [100, 0],
    [100, 10_000],
    [1000, 0],
    [10_000, 0],
  ] as const;
  const runs = sizes.map(([components, sourceFiles]) =>
    claire(generated(home, components, sourceFiles)),
  );
  const times = race(
    runs.map((run) => [run]),
    rounds,
    home,
  );
  return {
    title: 'Growth',
    rows: [
      ['Components', 'Other files', 'Time', 'Peak memory'],
      ...runs.map((run, index) => [
        ...(sizes[index] ?? []).map(String),
        `${(times[index] ?? NaN).toFixed(0)} ms`,
        `${peakMemory(run, home).toFixed(0)} MB`,
      ]),
    ],
  };
}
