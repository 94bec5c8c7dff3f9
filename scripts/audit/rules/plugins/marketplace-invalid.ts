import validateMarketplace from '../../../host/plugins/generated/marketplace.validator.ts';
import { schemaFaults } from '../../../syntax/schema.ts';
import { defineRule } from '../../rule.ts';
import { shapeProblem } from '../../shape-problems.ts';
import { MARKETPLACE_LOSS, marketplaces } from '../../subjects/plugins.ts';

export default defineRule({
  id: 'marketplace-invalid',
  severity: 'error',
  loses: 'everything',
  summary: 'marketplace.json lacks a required key, or has a value of the wrong shape.',
  reason:
    'A marketplace needs a "name", an "owner" object with a name, and a list of "plugins". ' +
    'Otherwise it cannot be added, and none of its plugins can be installed.',
  on: marketplaces,
  check({ file, node }, { report }) {
    for (const fault of schemaFaults(validateMarketplace, node)) {
      report(shapeProblem(file, fault, MARKETPLACE_LOSS));
    }
  },
});
