import validateManifest from '../../../host/plugins/generated/manifest.validator.ts';
import { schemaFaults } from '../../../syntax/schema.ts';
import { defineRule } from '../../rule.ts';
import { shapeProblems } from '../../shape-problems.ts';
import { manifests } from '../../subjects/plugins.ts';

export default defineRule({
  id: 'plugin-manifest-invalid',
  severity: 'error',
  loses: 'everything',
  summary: 'plugin.json lacks a required key, or has a value of the wrong shape.',
  reason:
    'Claude Code checks the fields that it acts on, such as "version", "userConfig", ' +
    '"dependencies" and the component paths. One wrong value and nothing in the plugin loads.',
  on: manifests,
  check({ file, node, loss }, { report }) {
    shapeProblems(file, schemaFaults(validateManifest, node), loss).forEach(report);
  },
});
