import { SPECIFIC } from '../../../host/hook-output.ts';
import { quote } from '../../../syntax/phrases.ts';
import { contains } from '../../../syntax/span.ts';
import { entriesOf, nodeAt } from '../../../syntax/tree.ts';
import { defineRule } from '../../rule.ts';
import { hookAnswers, refuses, severityOf } from '../../subjects/hook-answers.ts';
import { placeOf, readsKey, rewrite } from './script-edits.ts';

export default defineRule({
  id: 'hook-output-reason-key',
  severity: 'error',
  loses: 'detail',
  summary: 'A refusal gives its reason under a key that is not read.',
  reason:
    'The reason for a permissionDecision is permissionDecisionReason, and that for a top-level ' +
    'decision is reason. Under any other key, Claude is stopped without learning why.',
  on: hookAnswers,
  check(answer, { report }) {
    const { script, object, events, print } = answer;
    if (print.isPartial || !events.includes('PreToolUse') || !refuses(object)) return;
    const specific = nodeAt(object, SPECIFIC);
    const entries = [...object.entries, ...entriesOf(specific)];
    const isExplained = entries.some(
      ({ key }) => key === 'permissionDecisionReason' || key === 'additionalContext',
    );
    if (isExplained || nodeAt(object, 'reason')) return;
    const [holder, wanted] = nodeAt(specific, 'permissionDecision')
      ? [specific, 'permissionDecisionReason']
      : [object, 'reason'];
    const entry = entriesOf(holder).find(({ key }) =>
      /^(reason|message|error|explanation)$/.test(key),
    );
    if (!entry) return;
    const isShorthand = /^\s*[,}]/.test(script.program.source.slice(entry.keySpan.end));
    const fix = rewrite(
      script,
      entry.keySpan,
      entry.key,
      isShorthand ? `${wanted}: ${entry.key}` : wanted,
    );
    const isPrintedInPlace = contains(print.span, entry.keySpan.start);
    report({
      ...placeOf(script, entry.keySpan),
      message: `Claude Code ignores ${quote(entry.key)} here, so Claude is not told why it was stopped. Write ${quote(wanted)}.`,
      severity: severityOf(answer),
      fix: isPrintedInPlace || !readsKey(script, entry.key) ? fix : undefined,
    });
  },
});
