import { quote } from '../../../syntax/phrases.ts';
import { defineRule } from '../../rule.ts';
import { matchedConditions, type MatchedCondition } from './condition-tools.ts';
import { lossOfSilent } from './loss.ts';
import { covers } from './matchers.ts';

const COUNTERPARTS = new Map([
  ['Edit', 'Write'],
  ['Write', 'Edit'],
]);

export default defineRule({
  id: 'hook-if-misses-tool',
  severity: 'warning',
  loses: 'protection',
  summary: 'A matcher takes both Edit and Write, and "if" lets only one through.',
  reason:
    'In a permission rule "Edit(*.md)" covers the Write tool too. In "if" it does not, so the ' +
    'hook misses every file that is written whole. Each tool needs a handler of its own.',
  on: matchedConditions,
  check(condition, { report, setup }) {
    const { block, event, written, tool, matcher } = condition;
    const missed = COUNTERPARTS.get(tool);
    if (!missed || !matcher || !covers(matcher, tool) || !covers(matcher, missed)) return;
    const isHandled = (other: MatchedCondition): boolean =>
      other.block === block && other.event === event && other.tool === missed;
    if (matchedConditions(setup).some(isHandled)) return;
    report({
      file: block.file,
      at: written.span,
      message:
        `This hook never runs for ${missed}: "if" names one exact tool. ` +
        `Add a second handler with "if": ${quote(written.value.replace(tool, missed))}.`,
      loses: lossOfSilent(event),
    });
  },
});
