import { defineRule } from '../../rule.ts';
import { brokenFences } from '../../subjects/definitions.ts';
import { gravityOf, lossOf } from './frontmatter-loss.ts';
import { refence } from './refence.ts';

export default defineRule({
  id: 'frontmatter-in-code-fence',
  severity: 'error',
  loses: 'component',
  summary: 'The fields stand in a code block instead of frontmatter.',
  reason:
    'A code block is part of the body, whatever it holds. Claude Code reads fields only between two ' +
    '`---` lines at the very top of the file.',
  on: brokenFences('code-fence'),
  check(definition, { report, setup }) {
    const { file, kind, fault } = definition;
    // Under a heading the block may be a sample, and all but an agent work without fields.
    const mayBeSample = kind !== 'agent' && file.text.slice(0, fault.at.start).trim() !== '';
    report({
      file,
      at: fault.at,
      message: `${lossOf(definition, setup)} Fields in a code block are not read: put them between two "---" lines at the top of the file.`,
      severity: mayBeSample ? 'warning' : undefined,
      loses: gravityOf(definition, setup),
      fix: refence(definition, setup),
    });
  },
});
