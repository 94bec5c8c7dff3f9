// Decisions that are spelled in a way that Claude Code rejects.
import { BEHAVIORS, DECISIONS, PERMISSION_DECISIONS, SPECIFIC } from '../../../host/hook-output.ts';
import { oneOf, quote } from '../../../syntax/phrases.ts';
import { respelling } from '../../../syntax/spelling.ts';
import { stringAt, type StringNode } from '../../../syntax/tree.ts';
import type { Setup } from '../../../workspace/discovery/setup.ts';
import { memoize } from '../../../workspace/memoize.ts';
import { unsafe, type Fix } from '../../fix.ts';
import { hookAnswers, type Answer } from '../../subjects/hook-answers.ts';
import { rewrite } from './script-edits.ts';

export interface InvalidValue {
  answer: Answer;
  node: StringNode;
  message: string;
  fix: Fix | undefined;
  /** The value lets things go on, as a discarded output does too. */
  isHarmless: boolean;
}

const REFUSING = /^(block|den(y|ied)|reject|refuse|disallow)/i;

const HOW_TO_ASK =
  'To ask the user from a PreToolUse hook, print "hookSpecificOutput" with "hookEventName": ' +
  '"PreToolUse" and "permissionDecision": "ask".';

export const invalidValues = memoize((setup: Setup): InvalidValue[] =>
  hookAnswers(setup).flatMap((answer) => {
    const { object, events } = answer;
    const fields: [path: string[], allowed: readonly string[], applies: boolean][] = [
      [['decision'], DECISIONS, !events.includes('PermissionRequest')],
      [[SPECIFIC, 'permissionDecision'], PERMISSION_DECISIONS, events.includes('PreToolUse')],
      [[SPECIFIC, 'decision', 'behavior'], BEHAVIORS, events.includes('PermissionRequest')],
    ];
    return fields.flatMap(([path, allowed, applies]) => {
      const node = stringAt(object, ...path);
      if (!applies || !node || allowed.includes(node.value)) return [];
      return [invalidValue(answer, node, path.at(-1) ?? '', allowed)];
    });
  }),
);

function invalidValue(
  answer: Answer,
  node: StringNode,
  key: string,
  allowed: readonly string[],
): InvalidValue {
  const { script, object } = answer;
  const isRefusal = REFUSING.test(node.value);
  const wanted = isRefusal
    ? allowed.find((value) => REFUSING.test(value))
    : respelling(node.value, allowed);
  const fix = wanted === undefined ? undefined : rewrite(script, node.span, node.value, wanted);
  const isPassing = !isRefusal && node.value !== 'ask';
  const carriesMore =
    key !== 'decision' ||
    object.entries.some((entry) => [SPECIFIC, 'systemMessage'].includes(entry.key));
  const isHarmless = isPassing && !carriesMore;
  const isDecisionNeedless = isPassing && key === 'decision' && !wanted;
  let remedy = `Write ${oneOf(wanted ? [wanted] : allowed)}.`;
  if (isHarmless || isDecisionNeedless) remedy = 'To let it go on, leave "decision" out.';
  else if (key === 'decision' && node.value === 'ask') remedy = HOW_TO_ASK;
  return {
    answer,
    node,
    message: `${isRefusal ? 'This never blocks: ' : ''}${quote(node.value)} is not a value of ${quote(key)}, so Claude Code discards this output. ${remedy}`,
    // The hook starts to block or to approve.
    fix: fix && unsafe(fix),
    isHarmless,
  };
}
