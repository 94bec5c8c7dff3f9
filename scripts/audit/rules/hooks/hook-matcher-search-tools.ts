import { defineRule } from '../../rule.ts';
import { matchers } from './matchers.ts';

export default defineRule({
  id: 'hook-matcher-search-tools',
  severity: 'warning',
  loses: 'component',
  summary: 'A hook matches only Grep or Glob, which a default session does not have.',
  reason:
    'Claude searches through Bash unless Grep and Glob are asked for by name, as in the "tools" ' +
    'of an agent. A hook on those two alone misses every other search.',
  on: matchers,
  check({ block, written, subject, parts }, { report }) {
    if (subject !== 'tool' || block.source === 'agent' || parts.length === 0) return;
    if (!parts.every(({ text }) => /^\^?(Grep|Glob)\$?$/.test(text))) return;
    report({
      file: block.file,
      at: written.span,
      message:
        'This hook does not run in a default session, which has no Grep or Glob tool and ' +
        'searches through Bash. Handle "Bash" too.',
    });
  },
});
