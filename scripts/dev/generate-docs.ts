// Writes the reference pages, and the examples that `claire explain` prints.
import { CONFIG_SCHEMA } from '../workspace/config/config.schema.ts';
import { examplesByRule } from './examples.ts';
import { emit } from './outputs.ts';
import { rulePages } from './rules-page.ts';

const examples = examplesByRule();

// One string costs the other sub-commands less at start-up than an object literal would.
const examplesModule = [
  '// Generated from test/cases by `pnpm generate`.',
  `export const EXAMPLES: string = ${JSON.stringify(JSON.stringify(examples))};`,
  '',
].join('\n');

emit(
  [
    ['scripts/audit/generated/examples.ts', examplesModule],
    ['docs/claire.schema.json', `${JSON.stringify(CONFIG_SCHEMA, null, 2)}\n`],
    ...rulePages(examples),
  ],
  'generate',
  'docs/rules',
);
