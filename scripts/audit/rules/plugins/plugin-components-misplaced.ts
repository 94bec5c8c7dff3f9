import { MANIFEST_FOLDER } from '../../../workspace/discovery/plugin.ts';
import { defineRule } from '../../rule.ts';
import { buriedComponents } from './buried-components.ts';

export default defineRule({
  id: 'plugin-components-misplaced',
  severity: 'error',
  loses: 'component',
  summary: 'Skills, commands or agents lie inside .claude-plugin/.',
  reason:
    'That folder holds only the manifest. Claude Code looks for components beside it, at the root of the plugin.',
  on: (setup) => buriedComponents(setup, MANIFEST_FOLDER),
  check(problem, { report }) {
    report(problem);
  },
});
