import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, it } from 'vitest';
import { estimateTokens } from '../../../scripts/syntax/token-estimate.ts';
import { Disk } from '../../../scripts/workspace/disk.ts';
import { claireInProcess } from '../../support/in-process.ts';
import { adviceIn, inProject } from './support.ts';

const BLOATED = readFileSync(new URL('bloated.txt', import.meta.url), 'utf8');

const SOURCES = `src/api/berths.ts src/api/invoices.ts src/api/vessels.ts src/components/BerthMap.tsx src/components/Button.tsx
  src/db/client.ts src/generated/client.ts src/utils/time.ts src/index.ts tests/berths.test.ts`;

const PROJECT = {
  ...Object.fromEntries(SOURCES.split(/\s+/).map((path) => [path, 'export {};\n'])),
  'CLAUDE.md': BLOATED,
  'package.json': JSON.stringify({
    dependencies: {
      react: '^18.3.0',
      express: '^4.0.0',
      prisma: '^5.0.0',
      zod: '^3.0.0',
      'date-fns': '2.30.0',
    },
    devDependencies: {
      typescript: '^5.4.0',
      vitest: '^2.0.0',
      eslint: '^9.0.0',
      prettier: '^3.0.0',
    },
  }),
  '.prettierrc': JSON.stringify({ singleQuote: true, trailingComma: 'all', printWidth: 100 }),
  'eslint.config.js':
    "export default [...tseslint.configs.recommended, { rules: { eqeqeq: 'error', 'no-console': 'error' } }];",
  'tsconfig.base.json': JSON.stringify({ compilerOptions: { strict: true } }),
  'tsconfig.json': JSON.stringify({
    extends: './tsconfig.base.json',
    compilerOptions: { target: 'ES2022', module: 'NodeNext', jsx: 'react-jsx', outDir: 'dist' },
  }),
};

const between = (first: string, next: string) =>
  BLOATED.slice(BLOATED.indexOf(first), BLOATED.indexOf(next)).split('\n');

/** What has to be in view in every session. */
const ALWAYS_NEEDED = [
  ...between('## Commands', '## Code Style'),
  'It books berths for cargo ships',
  'Maximum line length is 120 characters',
  'Use double quotes in messages that customers see',
  'harbour simulator must be running before the API starts',
  'the port operations team',
  'written by codegen, never edit',
  'pinned, because version 3 breaks the tide tables',
];

const NEEDED_SOMEWHERE = [
  ...between('## History', '## Tech Stack'),
  ...between('## API Conventions', '## Final Words'),
];

it('cuts a bloated file by 70% and loses nothing that is particular to the project', async () => {
  await inProject(PROJECT, async (layout) => {
    const memory = join(layout.root, 'CLAUDE.md');
    const advice = await adviceIn(layout);
    expect(readFileSync(memory, 'utf8')).toBe(BLOATED);

    const lines = BLOATED.split('\n');
    expect(lines.length).toBeGreaterThanOrEqual(400);
    for (const edit of advice.toReversed()) {
      if (edit.action !== 'delete' && edit.action !== 'rewrite') continue;
      lines.splice(
        edit.line - 1,
        edit.endLine - edit.line + 1,
        ...(edit.action === 'rewrite' ? [edit.replacement] : []),
      );
    }
    writeFileSync(memory, lines.join('\n'));
    for (const { command } of advice.filter(({ action }) => action === 'move')) {
      const [, ...words] = (command?.match(/'[^']*'|\S+/g) ?? []).map((word) =>
        word.replaceAll("'", ''),
      );
      expect(await claireInProcess(layout, ...words, '--yes')).toMatchObject({ status: 0 });
    }

    const texts = new Disk()
      .filesUnder(layout.root)
      .filter(({ name }) => name.endsWith('.md'))
      .map(({ path }) => readFileSync(path, 'utf8'));
    const everything = texts.join('\n');
    const alwaysOn = [
      readFileSync(memory, 'utf8'),
      ...(everything.match(/^(?:name|description): .*/gm) ?? []),
    ].join('\n');
    const saved = estimateTokens(BLOATED) - estimateTokens(alwaysOn);
    const promised = advice.reduce((sum, { tokensSaved }) => sum + tokensSaved, 0);
    expect(saved / estimateTokens(BLOATED)).toBeGreaterThanOrEqual(0.7);
    expect(promised / saved).toBeCloseTo(1, 1);
    expect(ALWAYS_NEEDED.filter((fact) => !alwaysOn.includes(fact))).toEqual([]);
    expect(
      NEEDED_SOMEWHERE.filter((line) => !everything.includes(line.replace(/^#+ /, ''))),
    ).toEqual([]);
  });
});
