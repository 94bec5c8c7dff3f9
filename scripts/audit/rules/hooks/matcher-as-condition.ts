// A permission rule that was written as a matcher, and belongs in each handler's `if`.
import { parsePermissionRule } from '../../../host/permission-rule.ts';
import { quote } from '../../../syntax/phrases.ts';
import { entryOf, nodeAt } from '../../../syntax/tree.ts';
import { edit, type Fix } from '../../fix.ts';
import { mapsIn } from '../../subjects/hooks.ts';
import { conditionFault } from './condition-faults.ts';
import { addField } from './edits.ts';
import type { Matcher } from './matchers.ts';

interface Advice {
  remedy: string;
  fix: Fix | undefined;
}

/** Undefined unless `rule`, a part of the matcher, would work as an `if` just as it stands. */
export function asCondition(matcher: Matcher, rule: string): Advice | undefined {
  const { tool, content = '' } = parsePermissionRule(rule);
  const isGlob = content.includes('*') && !content.includes('.*');
  if (!['Bash', 'Read', 'Edit', 'Write'].includes(tool) || !isGlob || conditionFault(rule))
    return undefined;

  const { block, node, written } = matcher;
  const handlers = mapsIn(nodeAt(node, 'hooks'));
  const canMove = rule === written.value && !handlers.some((handler) => entryOf(handler, 'if'));
  const edits = [
    { span: written.span, text: JSON.stringify(tool) },
    ...handlers.map((handler) => addField(block.file, handler, 'if', rule)),
  ];
  return {
    remedy: `Match "${tool}", and put "if": ${quote(rule)} on the handler.`,
    fix: canMove ? edit(block.file, edits) : undefined,
  };
}
