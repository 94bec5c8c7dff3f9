import validateMarketplace from '../../../host/plugins/generated/marketplace.validator.ts';
import { schemaFaults } from '../../../syntax/schema.ts';
import { defineRule } from '../../rule.ts';
import { shapeProblems } from '../../shape-problems.ts';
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
    shapeProblems(file, schemaFaults(validateMarketplace, node), MARKETPLACE_LOSS).forEach(report);
  },
});
