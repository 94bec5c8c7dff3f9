import { CLAUDE_CODE_BUILD } from '../../../host/build.ts';
import { quote } from '../../../syntax/phrases.ts';
import { defineRule } from '../../rule.ts';
import { unknownEvents } from './event-names.ts';

export default defineRule({
  id: 'hook-event-unknown',
  severity: 'warning',
  loses: 'component',
  summary: 'A key among the hook events names no known event.',
  reason:
    'Claude Code skips a key that is not one of its events, and runs the others. The name may ' +
    'belong to a newer build or to another tool.',
  on: unknownEvents,
  check({ block, entry, wanted }, { report }) {
    if (wanted !== undefined) return;
    // Other agent frameworks keep plain shell text under such keys.
    const isForOtherTool = block.source === 'agent' && entry.value.type === 'string';
    report({
      file: block.file,
      at: entry.keySpan,
      severity: isForOtherTool ? 'suggestion' : undefined,
      cause: block.file.path,
      message:
        `Claude Code ${CLAUDE_CODE_BUILD} has no event ${quote(entry.key)} and skips this entry. ` +
        'Use one of its events, such as "PreToolUse", "PostToolUse" or "Stop".',
    });
  },
});
