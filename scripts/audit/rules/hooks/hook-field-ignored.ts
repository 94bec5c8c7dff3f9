import { quote } from '../../../syntax/phrases.ts';
import { nodeAt, plainValue, type DataNode } from '../../../syntax/tree.ts';
import { unsafe } from '../../fix.ts';
import { defineRule } from '../../rule.ts';
import { mapsIn } from '../../subjects/hooks.ts';
import { renameField } from './edits.ts';
import { ignoredFields, isHandlerField, type IgnoredField } from './ignored-fields.ts';

/** Keys that people expect to work. Any other is taken for a note, such as "description". */
const EXPECTED_KEYS: [RegExp, string][] = [
  [/^env(ironment)?$/i, 'Set the variables in the command, or under "env" in settings.'],
  [/^(cwd|working_?dir(ectory)?)$/i, 'Start the command with "cd".'],
  [/^timeout_?(ms|millis|sec|seconds)$/i, 'Write "timeout" on the handler, in seconds.'],
  [/^(run_?in_?)?background$/i, 'Write "async": true on a command handler.'],
  [/^(blocking|block_?on_?\w+|fail_?on_?error)$/i, 'A hook blocks by exiting with code 2.'],
  [
    /^(conditions?|when|filters?|(file_?)?(patterns?|paths?|globs?)|files|match(ers?)?)$/i,
    'Narrow a hook with "matcher" on its group, "if" on its handler, or a test in its script.',
  ],
];

export default defineRule({
  id: 'hook-field-ignored',
  severity: 'warning',
  loses: 'detail',
  summary: 'A key of a hook has no effect where it stands.',
  reason:
    'Claude Code accepts any extra key on a group or a handler and ignores it. That includes ' +
    '"env" and "cwd", a handler\'s fields on its group, and "once" outside a skill.',
  on: ignoredFields,
  check(field, { report }) {
    const { block, parent, entry, wanted } = field;
    if (/^[^a-z]|^comments?$/i.test(entry.key)) return;
    const known = remedyFor(field);
    const remedy = known ?? (wanted && `Did you mean "${wanted}"?`);
    // A flag that is off asks for nothing.
    if (!remedy || (entry.value.type === 'boolean' && !entry.value.value)) return;
    const fix = !known && wanted && renameField(block.file, parent, entry, wanted);
    report({
      file: block.file,
      at: entry.keySpan,
      message: `${quote(entry.key)} is ignored here. ${remedy}`,
      severity: isHarmless(field) ? 'suggestion' : undefined,
      fix: fix ? unsafe(fix) : undefined,
    });
  },
});

/** Whether the hook does the same without the key. */
function isHarmless({ level, group, parent, entry: { key, value } }: IgnoredField): boolean {
  if (/^(blocking|statusMessage|type)$/.test(key)) return true;
  const others = level === 'group' ? mapsIn(nodeAt(parent, 'hooks')) : [group];
  const isRepeated = (other: DataNode): boolean => {
    const copy = nodeAt(other, key);
    return copy !== undefined && plainValue(copy) === plainValue(value);
  };
  return (level === 'group' || key === 'matcher') && others.every(isRepeated);
}

function remedyFor({ level, entry: { key } }: IgnoredField): string | undefined {
  if (level === 'group' && isHandlerField(key)) return 'Put it on the handler.';
  if (key === 'once')
    return "It counts only in a skill's frontmatter, so this hook runs every time.";
  if (isHandlerField(key)) return 'It belongs to another type of handler.';
  return EXPECTED_KEYS.find(([pattern]) => pattern.test(key))?.[1];
}
