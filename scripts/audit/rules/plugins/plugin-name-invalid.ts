import { isManifestName } from '../../../host/plugins/manifest.ts';
import { isIdPart } from '../../../host/plugins/marketplace.ts';
import { stringAt } from '../../../syntax/tree.ts';
import { defineRule } from '../../rule.ts';
import { declarations } from '../../subjects/plugins.ts';
import { nameProblem } from './name-problem.ts';

export default defineRule({
  id: 'plugin-name-invalid',
  severity: 'error',
  loses: 'everything',
  summary: "A plugin's name holds a space or another forbidden character.",
  reason:
    'The name prefixes every command and is half of the id "plugin@marketplace", so Claude Code ' +
    'refuses spaces, slashes, ":" and "@" in it. A name for people goes in "displayName".',
  on: declarations,
  check({ source, file, node, loss }, { report }) {
    const name = stringAt(node, 'name');
    const isValid = source === 'manifest' ? isManifestName : isIdPart;
    if (name?.value && !isValid(name.value)) report(nameProblem(file, name, loss));
  },
});
