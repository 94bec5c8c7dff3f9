import { quote } from '../../../syntax/phrases.ts';
import { defineRule } from '../../rule.ts';
import { strayKeysOf } from './stray-keys.ts';

export default defineRule({
  id: 'field-unknown',
  severity: 'suggestion',
  loses: 'detail',
  summary: 'A frontmatter key means nothing to Claude Code.',
  reason:
    'Unknown keys do no harm, and other tools may read them. Claude never sees them, so trigger ' +
    'phrases or examples kept under one have no effect.',
  on: strayKeysOf('unknown'),
  check({ component: { file, kind }, entry }, { report }) {
    const remedy = kind === 'skill' ? 'move it under "metadata"' : 'remove it';
    report({
      file,
      at: entry.keySpan,
      message: `Claude Code does not use ${quote(entry.key)}. Unless another tool reads it, ${remedy}.`,
    });
  },
});
