import { defineRule } from '../../rule.ts';
import { brokenFences } from '../../subjects/definitions.ts';
import { gravityOf, lossOf } from './frontmatter-loss.ts';
import { refence } from './refence.ts';

export default defineRule({
  id: 'frontmatter-wrong-fence',
  severity: 'error',
  loses: 'component',
  summary: 'The frontmatter does not open with a line of three dashes.',
  reason:
    'Frontmatter opens with exactly `---` on a line of its own. With four dashes, `+++`, a long ' +
    'dash or no fence at all, Claude Code takes the fields for ordinary text.',
  on: brokenFences('wrong-fence'),
  check(definition, { report, setup }) {
    report({
      file: definition.file,
      at: definition.fault.at,
      message: `${lossOf(definition, setup)} Put the fields, as YAML, between two lines of exactly "---".`,
      loses: gravityOf(definition, setup),
      fix: refence(definition, setup),
    });
  },
});
