// Times `claire profile` as the number of source files grows, with and without its cache.
import { join } from 'node:path';
import { PROJECT_ROOT } from '../project-root.ts';
import type { Bench, Table } from './bench.ts';
import { peakMemory, race, type Run } from './timing.ts';
import { write } from './trees.ts';

const SIZES = [1000, 10_000];
const FILES_PER_PACKAGE = 200;
const FILES_PER_FOLDER = 10;

export function* timeProfile({ home, rounds }: Bench): Generator<Table> {
  const rows = SIZES.map((files) => {
    const cwd = writeMonorepo(join(home, `profile-${files}`), files);
    const command = [process.execPath, join(PROJECT_ROOT, 'bin', 'claire'), 'profile'];
    const fresh: Run = {
      command: [...command, '--refresh'],
      cwd,
      prints: new RegExp(`TypeScript ${files}\\b`),
    };
    const times = race([[fresh], [{ command, cwd, prints: /^As of /m }]], rounds, home);
    const memory = `${peakMemory(fresh, home).toFixed(0)} MB`;
    return [String(files), ...times.map((time) => `${time.toFixed(0)} ms`), memory];
  });
  yield { title: 'Profile', rows: [['Files', 'Uncached', 'Cached', 'Peak memory'], ...rows] };
}

function writeMonorepo(root: string, files: number): string {
  write(root, '.gitignore', 'node_modules/\ndist/\n*.log\n.env*\n');
  write(root, 'package.json', JSON.stringify({ workspaces: ['packages/*'] }));
  for (let unit = 0; unit < files / FILES_PER_PACKAGE; unit++) {
    const home = join(root, 'packages', `unit-${unit}`);
    const manifest = { name: `@shop/unit-${unit}`, main: `dist/${nameOf(0)}.js` };
    write(home, 'package.json', JSON.stringify(manifest));
    write(
      home,
      'tsconfig.json',
      JSON.stringify({ compilerOptions: { paths: { '@app/*': ['./src/*'] } } }),
    );
    for (let index = 0; index < FILES_PER_PACKAGE; index++)
      write(home, `src/${nameOf(index)}.ts`, sourceText(unit, index));
  }
  return root;
}

function nameOf(index: number): string {
  return `area-${Math.floor(index / FILES_PER_FOLDER)}/part-${index}`;
}

/** Six imports, one of each kind that is resolved in its own way, and about 100 lines of code. */
function sourceText(unit: number, index: number): string {
  const specifiers = [
    'node:path',
    'react',
    `@shop/unit-${Math.floor(unit / 2)}`,
    `@app/${nameOf(Math.floor(index / 2))}`,
    `../${nameOf(Math.floor(index / 3))}.js`,
    `../${nameOf(Math.floor(index / 5))}`,
  ];
  const imports = specifiers.map((specifier, at) => `import { name${at} } from '${specifier}';\n`);
  const functions = Array.from(
    { length: 20 },
    (_, at) =>
      `\nexport function total${at}(prices: number[]): number {\n  const sum = prices.reduce((a, b) => a + b, ${index});\n  return Math.round(sum);\n}\n`,
  );
  return [...imports, ...functions].join('');
}
