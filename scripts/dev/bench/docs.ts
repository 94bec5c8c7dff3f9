// Times `claire check-docs` as the number of pages grows.
import { mkdirSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { PROJECT_ROOT } from '../project-root.ts';
import type { Bench, Table } from './bench.ts';
import { peakMemory, race, type Run } from './timing.ts';

const SIZES = [100, 1000];
const PAGES_PER_FOLDER = 50;

export function* timeDocs({ home, rounds }: Bench): Generator<Table> {
  const runs = SIZES.map((pages): Run => ({
    command: [process.execPath, join(PROJECT_ROOT, 'bin', 'claire'), 'check-docs'],
    cwd: writeManual(join(home, `docs-${pages}`), pages),
    prints: new RegExp(`Examined ${pages} files`),
  }));
  const times = race(
    runs.map((run) => [run]),
    rounds,
    home,
  );
  const rows = runs.map((run, index) => {
    const [first = NaN, time = NaN] = [times[0], times[index]];
    const memory = `${peakMemory(run, home).toFixed(0)} MB`;
    return [String(SIZES[index]), `${time.toFixed(0)} ms`, (time / first).toFixed(1), memory];
  });
  yield { title: 'Docs', rows: [['Pages', 'Time', 'Growth', 'Peak memory'], ...rows] };
}

function writeManual(root: string, pages: number): string {
  const write = (name: string, text: string): void => {
    mkdirSync(dirname(join(root, name)), { recursive: true });
    writeFileSync(join(root, name), text);
  };
  write('package.json', JSON.stringify({ name: 'manual', scripts: { test: 'node --test' } }));
  for (let index = 0; index < pages; index++) {
    write(`src/part-${index}.js`, 'export {};\n');
    write(`docs/${nameOf(index)}`, pageText(index, nameOf((index + 1) % pages)));
  }
  return root;
}

function nameOf(index: number): string {
  return `area-${Math.floor(index / PAGES_PER_FOLDER)}/part-${index}.md`;
}

/** One page in ten has a dead link, so that the search for what it meant is timed too. */
function pageText(index: number, next: string): string {
  const sections = ['Setup', 'Usage', 'Options', 'Limits'].flatMap((title) => [
    `## ${title}`,
    `The code is in \`src/part-${index}.js\`. Read [the options](#options), then [the next part](../${next}#usage).`,
    '```sh\nnpm run test\n```',
    '```json\n{ "retries": 3, "paths": ["src"] }\n```',
  ]);
  const dead = index % 10 === 0 ? [`See [the code](part-${index}.js).`] : [];
  return `${[`# Part ${index}`, ...sections, ...dead].join('\n\n')}\n`;
}
