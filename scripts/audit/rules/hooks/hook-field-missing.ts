import { quote } from '../../../syntax/phrases.ts';
import { nearestName } from '../../../syntax/spelling.ts';
import { entryOf } from '../../../syntax/tree.ts';
import { unsafe } from '../../fix.ts';
import { defineRule } from '../../rule.ts';
import { renameField } from './edits.ts';
import { typedHandlers } from './handlers.ts';
import { lossOfMalformed } from './loss.ts';

const STAND_INS = /^(cmd|run|script|bash|exec|path|command|text|message|endpoint|uri)$/;

export default defineRule({
  id: 'hook-field-missing',
  severity: 'error',
  loses: 'everything',
  summary: 'A hook handler lacks the field that its type requires.',
  reason:
    'A command handler needs "command", an http one "url", an mcp_tool one "server" and "tool", ' +
    'and a prompt or agent one "prompt". Claude Code skips it otherwise, and under PreToolUse or ' +
    'PermissionRequest it drops the whole settings file, plugin or agent.',
  supersedes: ['hook-field-ignored'],
  on: typedHandlers,
  check({ block, event, node, type, required }, { report }) {
    const missing = required.find((key) => !entryOf(node, key));
    if (missing === undefined) return;
    const standIn = node.entries.find(
      ({ key }) => STAND_INS.test(key) || nearestName(key, [missing]),
    );
    const fix = standIn && renameField(block.file, node, standIn, missing);
    const { sentence, loses } = lossOfMalformed(block, event);
    report({
      file: block.file,
      at: (standIn ?? entryOf(node, 'type'))?.keySpan,
      message:
        `${sentence} A handler of type "${type}" needs "${missing}"` +
        `${standIn ? `, not ${quote(standIn.key)}` : ''}.`,
      loses,
      fix: fix && unsafe(fix),
    });
  },
});
