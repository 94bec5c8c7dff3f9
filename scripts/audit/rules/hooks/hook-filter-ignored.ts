import { HOOK_EVENTS, isToolEvent } from '../../../host/hook-events.ts';
import { matchesEverything } from '../../../host/hook-matcher.ts';
import { removeMember } from '../../../syntax/json-edit.ts';
import { quote } from '../../../syntax/phrases.ts';
import { entryOf, nodeAt, stringsOf } from '../../../syntax/tree.ts';
import { edit, type Fix } from '../../fix.ts';
import { defineRule } from '../../rule.ts';
import { mapsIn } from '../../subjects/hooks.ts';
import { addField, renameField } from './edits.ts';
import { ignoredFields, type IgnoredField } from './ignored-fields.ts';

interface Advice {
  message: string;
  fix?: Fix | undefined;
}

export default defineRule({
  id: 'hook-filter-ignored',
  severity: 'error',
  loses: 'component',
  summary: 'A key that should narrow a hook or switch it off is ignored.',
  reason:
    'Only "matcher" on a group and "if" on a handler decide when a hook runs. At the other level, ' +
    'or under another name, they are ignored and the hook runs every time. No key switches a ' +
    'single hook off.',
  supersedes: ['hook-field-ignored'],
  on: ignoredFields,
  check(field, { report }) {
    const advice = offSwitch(field) ?? strayMatcher(field) ?? groupCondition(field);
    if (advice) report({ file: field.block.file, at: field.entry.keySpan, ...advice });
  },
});

function offSwitch({ entry: { key, value } }: IgnoredField): Advice | undefined {
  if (value.type !== 'boolean' || key !== (value.value ? 'disabled' : 'enabled')) return undefined;
  return {
    message: `This hook still runs: "${key}" is ignored. Remove the hook to switch it off.`,
  };
}

function strayMatcher(field: IgnoredField): Advice | undefined {
  const { block, event, level, parent, entry, wanted } = field;
  const isNamedSo =
    wanted === 'matcher' || /^(match(ers?|es)?|tools?|tool_?name)$/i.test(entry.key);
  const narrows = stringsOf(entry.value).some(({ value }) => !matchesEverything(value));
  const takesMatcher = (HOOK_EVENTS.get(event)?.matches ?? 'nothing') !== 'nothing';
  if (!isNamedSo || !narrows || !takesMatcher) return undefined;
  if (level === 'handler' ? entry.key !== 'matcher' : entryOf(parent, 'matcher')) return undefined;
  return level === 'handler'
    ? { message: 'A "matcher" on a handler narrows nothing. Put it on the group, beside "hooks".' }
    : {
        message: `This hook runs on every ${event}: ${quote(entry.key)} is ignored. Write "matcher", with one string.`,
        fix: renameField(block.file, parent, entry, 'matcher'),
      };
}

function groupCondition({ block, event, level, parent, entry }: IgnoredField): Advice | undefined {
  if (level !== 'group' || entry.key !== 'if') return undefined;
  const { file } = block;
  const handlers = mapsIn(nodeAt(parent, 'hooks'));
  const { value } = entry;
  const isTool = isToolEvent(event);
  const canMove = isTool && value.type === 'string' && !handlers.some((map) => entryOf(map, 'if'));
  return {
    message:
      'This hook runs whether or not the condition holds: "if" is ignored on a group. ' +
      (isTool ? 'Put it on each handler.' : 'Test the condition in the script.'),
    fix: canMove
      ? edit(file, [
          removeMember(parent, entry),
          ...handlers.map((handler) => addField(file, handler, 'if', value.value)),
        ])
      : undefined,
  };
}
