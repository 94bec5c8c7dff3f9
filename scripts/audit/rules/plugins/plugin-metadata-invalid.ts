import validateMetadata from '../../../host/plugins/generated/metadata.validator.ts';
import { schemaFaults } from '../../../syntax/schema.ts';
import { defineRule } from '../../rule.ts';
import { shapeProblem } from '../../shape-problems.ts';
import { manifests } from '../../subjects/plugins.ts';

const LOSS = 'The plugin loads, but "claude plugin validate" rejects it.';

export default defineRule({
  id: 'plugin-metadata-invalid',
  severity: 'warning',
  loses: 'detail',
  summary: 'A descriptive field of plugin.json has the wrong shape.',
  reason:
    'Claude Code loads a plugin whose "author", "repository" or "keywords" is written as in ' +
    'package.json, but its validator fails it.',
  on: manifests,
  check({ file, node }, { report }) {
    if (node.type !== 'map') return;
    for (const fault of schemaFaults(validateMetadata, node))
      report(shapeProblem(file, fault, LOSS));
  },
});
