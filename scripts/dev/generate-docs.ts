// Writes the reference pages, and the rules and examples that `claire explain` prints.
import { allAreas } from '../cli/lookup.ts';
import { DOC_RULES } from '../docs/rules/index.ts';
import { jsonText } from '../syntax/terminal.ts';
import { CONFIG_SCHEMA } from '../workspace/config/config.schema.ts';
import { cliPage } from './cli-page.ts';
import { examplesByRule } from './examples.ts';
import { emit } from './outputs.ts';
import { rulePages } from './rules-page.ts';

const examples = examplesByRule();
const docRules = DOC_RULES.map(({ id, severity, summary, reason }) => ({
  id,
  severity,
  summary,
  reason,
}));

void allAreas().then((areas) =>
  emit(
    [
      ['scripts/audit/generated/examples.json', jsonText(examples)],
      ['scripts/audit/generated/doc-rules.json', jsonText(docRules)],
      ['docs/claire.schema.json', jsonText(CONFIG_SCHEMA)],
      ['docs/cli.md', cliPage(areas)],
      ...rulePages(examples, docRules),
    ],
    'generate',
    'docs/reference/rules',
  ),
);
