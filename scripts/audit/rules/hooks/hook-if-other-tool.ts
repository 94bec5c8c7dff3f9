import { quote } from '../../../syntax/phrases.ts';
import { defineRule } from '../../rule.ts';
import { matchedConditions } from './condition-tools.ts';
import { lossOfSilent } from './loss.ts';
import { covers, TOOL_NAMES } from './matchers.ts';

export default defineRule({
  id: 'hook-if-other-tool',
  severity: 'error',
  loses: 'protection',
  summary: 'A handler\'s "if" names a tool that its matcher leaves out.',
  reason:
    'Both the matcher and "if" must hold, and "if" names one exact tool. Unlike a permission ' +
    'rule, "Edit(*.md)" does not cover the Write tool here.',
  on: matchedConditions,
  check({ block, event, written, tool, matcher }, { report }) {
    if (!matcher || covers(matcher, tool)) return;
    // A matcher that matches no tool at all is a fault of its own.
    if (!TOOL_NAMES.some((name) => covers(matcher, name))) return;
    report({
      file: block.file,
      at: written.span,
      message:
        `This hook never runs: "if" holds only for ${tool}, which the matcher ` +
        `${quote(matcher.written.value)} leaves out. Name the same tool in both.`,
      loses: lossOfSilent(event),
    });
  },
});
