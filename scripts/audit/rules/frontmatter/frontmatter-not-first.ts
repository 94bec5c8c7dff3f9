import { defineRule } from '../../rule.ts';
import { brokenFences } from '../../subjects/definitions.ts';
import { gravityOf, lossOf } from './frontmatter-loss.ts';
import { refence } from './refence.ts';

export default defineRule({
  id: 'frontmatter-not-first',
  severity: 'error',
  loses: 'component',
  summary: 'Something stands above the frontmatter.',
  reason:
    'Claude Code sees frontmatter only when `---` is the very first text of the file. After a blank ' +
    'line, a space, a comment or a heading, the fields are ordinary text.',
  on: brokenFences('not-first'),
  check(definition, { report, setup }) {
    report({
      file: definition.file,
      at: definition.fault.at,
      message: `${lossOf(definition, setup)} Frontmatter is read only at the very top: make this "---" the first text of the file.`,
      loses: gravityOf(definition, setup),
      fix: refence(definition, setup),
    });
  },
});
