import { defineRule } from '../../rule.ts';
import { misplacedFiles, misplacedProblem } from './misplaced-manifests.ts';

const NEAR_NAME = /^\.?(claude[-_])?market[-_]?places?\.json[c5]?$/i;

export default defineRule({
  id: 'marketplace-misplaced',
  severity: 'warning',
  loses: 'everything',
  summary: 'The marketplace file is not at .claude-plugin/marketplace.json.',
  reason:
    'When a folder or a repository is added as a marketplace, Claude Code looks only there. A file ' +
    'elsewhere works only for users who name the file itself.',
  on: (setup) =>
    setup.kind === 'project' ? misplacedFiles(setup, 'marketplace.json', NEAR_NAME, 'plugins') : [],
  check(file, { report, setup }) {
    report(
      misplacedProblem(
        setup,
        file,
        'marketplace.json',
        'the folder cannot be added as a marketplace',
      ),
    );
  },
});
