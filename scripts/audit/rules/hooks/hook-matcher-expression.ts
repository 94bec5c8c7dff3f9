import { defineRule } from '../../rule.ts';
import { lossOfSilent } from './loss.ts';
import { isCondition, matchers } from './matchers.ts';

export default defineRule({
  id: 'hook-matcher-expression',
  severity: 'error',
  loses: 'protection',
  summary: 'A hook matcher is written as a condition, such as tool == "Bash".',
  reason:
    'Matchers have no expression language. The text is read as a regular expression, which ' +
    'matches no tool, or every tool when "||" gives it an empty alternative.',
  on: matchers,
  check(matcher, { report }) {
    const { block, event, written, subject, form, parts } = matcher;
    if (subject === 'nothing' || !isCondition(matcher)) return;
    const isAlways = form === 'regex' && parts.some(({ text }) => text === '');
    report({
      file: block.file,
      at: written.span,
      message:
        `This hook ${isAlways ? `runs on every ${event}` : 'never runs'}: a matcher is a pattern ` +
        'of names, not a condition. Write names such as "Edit|Write", and test the input with ' +
        '"if" on the handler or in the script.',
      loses: lossOfSilent(event),
    });
  },
});
