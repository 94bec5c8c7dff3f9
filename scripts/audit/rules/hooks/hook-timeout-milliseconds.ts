import { count } from '../../../syntax/phrases.ts';
import { nodeAt } from '../../../syntax/tree.ts';
import { replace, unsafe } from '../../fix.ts';
import { defineRule } from '../../rule.ts';
import { typedHandlers } from './handlers.ts';

export default defineRule({
  id: 'hook-timeout-milliseconds',
  severity: 'warning',
  loses: 'detail',
  summary: 'A hook timeout looks like milliseconds.',
  reason:
    'The timeout is in seconds. With 5000, a hook that hangs holds up the session for 83 minutes.',
  on: typedHandlers,
  check({ block, node }, { report }) {
    const timeout = nodeAt(node, 'timeout');
    // Long timeouts that are meant as seconds are round in minutes: 1200, 1800, 3600.
    if (timeout?.type !== 'number' || timeout.value < 1000 || timeout.value % 500 !== 0) return;
    const minutes = Math.round(timeout.value / 60);
    const wait = minutes < 120 ? count(minutes, 'minute') : count(Math.round(minutes / 60), 'hour');
    const seconds = timeout.value / 1000;
    report({
      file: block.file,
      at: timeout.span,
      message: `The timeout is in seconds, so this hook may hang for ${wait}. Did you mean ${seconds}?`,
      cause: 'milliseconds',
      fix: unsafe(replace(block.file, timeout.span, String(seconds))),
    });
  },
});
