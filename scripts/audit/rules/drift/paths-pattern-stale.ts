import { quote } from '../../../syntax/phrases.ts';
import { defineRule } from '../../rule.ts';
import { staleScopes } from './pattern-reach.ts';

export default defineRule({
  id: 'paths-pattern-stale',
  severity: 'suggestion',
  loses: 'detail',
  summary: 'One of the patterns in the "paths" of a rule or skill matches no file.',
  reason:
    'The other patterns still load the rule or skill. If the files that this one named were ' +
    'moved, Claude now works on them without it.',
  on: staleScopes,
  check({ file, noun, stale, isDead }, { report }) {
    if (isDead) return;
    for (const { span, value } of stale) {
      report({
        file,
        at: span,
        message: `No file in the project matches ${quote(value)}. If the files have moved, the ${noun} no longer loads for them: write their new path.`,
      });
    }
  },
});
