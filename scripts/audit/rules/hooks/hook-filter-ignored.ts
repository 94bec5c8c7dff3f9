import { HOOK_EVENTS, isToolEvent } from '../../../host/hook-events.ts';
import { matchesEverything } from '../../../host/hook-matcher.ts';
import { parsePermissionRule } from '../../../host/permission-rule.ts';
import { isBuiltInTool } from '../../../host/tools.ts';
import { removeMember } from '../../../syntax/json-edit.ts';
import { quote } from '../../../syntax/phrases.ts';
import { entryOf, nodeAt, stringAt, stringsOf } from '../../../syntax/tree.ts';
import { edit, unsafe, type Fix } from '../../fix.ts';
import { defineRule } from '../../rule.ts';
import { mapsIn } from '../../subjects/hooks.ts';
import { conditionFault } from './condition-faults.ts';
import { addField, isBracketed, renameField } from './edits.ts';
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
  const { block, event, level, group, entry, wanted } = field;
  const isNamedSo =
    wanted === 'matcher' || /^(match(ers?|es)?|tools?|tool_?name)$/i.test(entry.key);
  const narrows = stringsOf(entry.value).some(({ value }) => !matchesEverything(value));
  const takesMatcher = (HOOK_EVENTS.get(event)?.matches ?? 'nothing') !== 'nothing';
  if (!isNamedSo || !narrows || !takesMatcher) return undefined;
  if (level === 'handler') {
    const [own] = stringsOf(entry.value);
    if (entry.key !== 'matcher' || own?.value === stringAt(group, 'matcher')?.value)
      return undefined;
    return {
      message: 'A "matcher" on a handler narrows nothing. Put it on the group, beside "hooks".',
    };
  }
  if (entryOf(group, 'matcher')) return undefined;
  const canRename = entry.value.type === 'string' || isBracketed(block.file, entry.value);
  const fix = canRename ? renameField(block.file, group, entry, 'matcher') : undefined;
  // With anything but the names of tools, a hook that runs today might never run again.
  const namesTools = stringsOf(entry.value).every(({ value }) =>
    value.split('|').every(isBuiltInTool),
  );
  return {
    message: `This hook runs on every ${event}: ${quote(entry.key)} is ignored. Write "matcher", with one string.`,
    fix: fix && !(namesTools && isToolEvent(event)) ? unsafe(fix) : fix,
  };
}

function groupCondition({ block, event, level, group, entry }: IgnoredField): Advice | undefined {
  if (level !== 'group' || entry.key !== 'if') return undefined;
  const problem = 'This hook runs whether or not the condition holds: "if" is ignored on a group.';
  const rule = entry.value.type === 'string' ? entry.value.value : undefined;
  if (!isToolEvent(event) || rule === undefined || conditionFault(rule))
    return { message: `${problem} Test the condition in the script.` };

  const handlers = mapsIn(nodeAt(group, 'hooks'));
  if (handlers.every((handler) => stringAt(handler, 'if')?.value === rule)) return undefined;
  const message = `${problem} Put it on each handler.`;
  if (handlers.some((handler) => entryOf(handler, 'if'))) return { message };
  const fix = edit(block.file, [
    removeMember(group, entry),
    ...handlers.map((handler) => addField(block.file, handler, 'if', rule)),
  ]);
  // "if" names one tool, so the hook would stop running for any other that the matcher takes.
  const isSameTool = stringAt(group, 'matcher')?.value === parsePermissionRule(rule).tool;
  return { message, fix: isSameTool ? fix : unsafe(fix) };
}
