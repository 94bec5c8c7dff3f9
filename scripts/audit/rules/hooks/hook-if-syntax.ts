import { quote } from '../../../syntax/phrases.ts';
import { setString, unsafe } from '../../fix.ts';
import { defineRule } from '../../rule.ts';
import { conditionFault, toolConditions } from './condition-faults.ts';
import { actionsIn } from './handlers.ts';
import { lossOfSilent } from './loss.ts';

export default defineRule({
  id: 'hook-if-syntax',
  severity: 'error',
  loses: 'protection',
  summary: 'A handler\'s "if" is written so that it cannot match.',
  reason:
    '"if" holds exactly one permission rule, with the exact name of one tool. It has no lists, ' +
    'braces, operators or regular expressions, and one that does not match skips the handler silently.',
  on: toolConditions,
  check({ block, event, node, written }, { report, setup }) {
    const fault = conditionFault(written.value);
    if (!fault) return;
    const { cause, wanted } = fault;
    // A handler for MultiEdit loses nothing beside the same one for Edit.
    const isRepeated = toolConditions(setup).some(
      (other) =>
        other.event === event &&
        other.written.value === wanted &&
        actionsIn(other.node).join() === actionsIn(node).join(),
    );
    if (isRepeated) return;
    const fix = wanted === undefined ? undefined : setString(block.file, written, wanted);
    const isGuess = wanted !== undefined && folded(wanted) !== folded(written.value);
    report({
      file: block.file,
      at: written.span,
      message: `This hook never runs: ${cause}.${wanted ? ` Write ${quote(wanted)}.` : ''}`,
      loses: lossOfSilent(event),
      fix: fix && isGuess ? unsafe(fix) : fix,
    });
  },
});

function folded(rule: string): string {
  return rule.toLowerCase().replaceAll(' ', '');
}
