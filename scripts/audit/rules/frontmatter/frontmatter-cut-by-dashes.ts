import { replace, unsafe } from '../../fix.ts';
import { defineRule } from '../../rule.ts';
import { brokenFences } from '../../subjects/definitions.ts';
import { lossOf } from './frontmatter-loss.ts';

export default defineRule({
  id: 'frontmatter-cut-by-dashes',
  severity: 'error',
  loses: 'component',
  summary: 'Three dashes inside the frontmatter end it early.',
  reason:
    'Claude Code ends the frontmatter at the next `---`, even in the middle of a value, a comment ' +
    'or quotes. What follows becomes part of the body.',
  on: brokenFences('cut'),
  check(definition, { report, setup }) {
    const { file, frontmatter, fault } = definition;
    const loss =
      frontmatter.state === 'dropped'
        ? lossOf(definition, setup)
        : 'The rest of this line and the fields below it are lost.';
    report({
      file,
      at: fault.at,
      message: `${loss} Three dashes end the frontmatter wherever they stand, even in quotes. Write two.`,
      fix: unsafe(replace(file, fault.at, '--')),
    });
  },
});
