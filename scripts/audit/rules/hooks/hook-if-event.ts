import { HOOK_EVENTS } from '../../../host/hook-events.ts';
import { entryOf } from '../../../syntax/tree.ts';
import { unsafe } from '../../fix.ts';
import { defineRule } from '../../rule.ts';
import { conditions } from './condition-faults.ts';
import { removeField } from './edits.ts';

export default defineRule({
  id: 'hook-if-event',
  severity: 'error',
  loses: 'component',
  summary: 'A handler has an "if" on an event without a tool call.',
  reason:
    '"if" is compared with the tool call that the event is about. On any other event, such as ' +
    'Stop or SessionStart, it never holds and the handler is skipped.',
  on: conditions,
  check({ block, event, node }, { report }) {
    const subject = HOOK_EVENTS.get(event)?.matches;
    const entry = entryOf(node, 'if');
    if (!entry || subject === 'tool' || subject === 'unknown') return;
    report({
      file: block.file,
      at: entry.keySpan,
      message: `This hook never runs: ${event} has no tool call for "if" to match. Remove it, and do the test in the script.`,
      fix: unsafe(removeField(block.file, node, entry)),
    });
  },
});
