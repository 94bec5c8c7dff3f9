import { SCRIPT_EXTENSION } from '../../../syntax/script-call.ts';
import { defineRule } from '../../rule.ts';
import { actionsIn } from './handlers.ts';
import { actionsFor, matchers } from './matchers.ts';

export default defineRule({
  id: 'hook-matcher-search-tools',
  severity: 'warning',
  loses: 'component',
  summary: 'A hook matches only Grep or Glob, which a default session does not have.',
  reason:
    'Claude searches through Bash unless Grep and Glob are asked for by name, as in the "tools" ' +
    'of an agent. A hook on those two alone misses every other search.',
  on: matchers,
  check(matcher, { report, setup }) {
    const { block, written, subject, parts } = matcher;
    if (subject !== 'tool' || block.source === 'agent' || parts.length === 0) return;
    if (!parts.every(({ text }) => /^\^?(Grep|Glob)\$?$/.test(text))) return;
    const handled = actionsFor('Bash', matcher, setup).map(withoutArguments);
    if (actionsIn(matcher.node).every((action) => handled.includes(withoutArguments(action))))
      return;
    report({
      file: block.file,
      at: written.span,
      message:
        'This hook does not run in a default session, which has no Grep or Glob tool and ' +
        'searches through Bash. Handle "Bash" too.',
    });
  },
});

/** One script may be told by an argument which tool it is called for. */
function withoutArguments(action: string): string {
  const [first = ''] = action.split(' ');
  return SCRIPT_EXTENSION.test(first) ? first : action;
}
