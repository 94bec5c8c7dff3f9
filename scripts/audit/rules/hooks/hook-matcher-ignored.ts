import { fold } from '../../../syntax/spelling.ts';
import { defineRule } from '../../rule.ts';
import { matchers } from './matchers.ts';

export default defineRule({
  id: 'hook-matcher-ignored',
  severity: 'warning',
  loses: 'detail',
  summary: 'A matcher stands on an event that has nothing to match.',
  reason:
    'Events such as UserPromptSubmit and Stop ignore the matcher. It is not compared with the ' +
    'prompt or with the tools that were used, so the hook runs every time.',
  on: matchers,
  check({ block, event, written, subject }, { report }) {
    // These say "always", which is what happens.
    const always = ['**', '.+', 'all', 'any', 'always', fold(event)];
    if (subject !== 'nothing' || always.includes(fold(written.value))) return;
    report({
      file: block.file,
      at: written.span,
      message: `This hook runs on every ${event}, which ignores matchers. Remove the matcher, and do the test in the script.`,
    });
  },
});
