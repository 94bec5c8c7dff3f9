import { quote } from '../../../syntax/phrases.ts';
import { replace } from '../../fix.ts';
import { defineRule } from '../../rule.ts';
import { resolveSkill } from '../../subjects/field-references.ts';
import { preloads } from './preloads.ts';

export default defineRule({
  id: 'agent-skill-misnamed',
  severity: 'error',
  loses: 'detail',
  summary: 'An agent preloads a skill by a name that just misses it.',
  reason:
    '`skills` takes exact names. A typo, another case, a leading `/` or a path is skipped, and the ' +
    'agent starts without the skill.',
  on: preloads,
  check({ file, text, span }, context) {
    const found = resolveSkill(text, context);
    if (found.state !== 'misnamed') return;
    context.report({
      file,
      at: span,
      message: `No skill is named ${quote(text)}, so the agent starts without it. Write ${quote(found.meant)}.`,
      // A name that is only similar may be that of a skill installed elsewhere.
      severity: found.isGuess ? 'warning' : undefined,
      fix: replace(file, span, found.meant),
    });
  },
});
