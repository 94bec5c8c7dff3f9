// Writes the reference pages, and the examples that `claire explain` prints.
import { jsonText } from '../syntax/terminal.ts';
import { CONFIG_SCHEMA } from '../workspace/config/config.schema.ts';
import { examplesByRule } from './examples.ts';
import { emit } from './outputs.ts';
import { rulePages } from './rules-page.ts';

const examples = examplesByRule();

emit(
  [
    ['scripts/audit/generated/examples.json', jsonText(examples)],
    ['docs/claire.schema.json', jsonText(CONFIG_SCHEMA)],
    ...rulePages(examples),
  ],
  'generate',
  'docs/rules',
);
