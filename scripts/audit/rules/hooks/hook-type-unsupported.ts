import { runsOnEvent } from '../../../host/hook-handler.ts';
import { nodeAt } from '../../../syntax/tree.ts';
import { defineRule } from '../../rule.ts';
import { typedHandlers } from './handlers.ts';

export default defineRule({
  id: 'hook-type-unsupported',
  severity: 'error',
  loses: 'component',
  summary: 'A handler is of a type that its event cannot run.',
  reason:
    'A prompt or agent handler asks a second model to judge the conversation, so it fails on ' +
    'events that have none, such as SessionStart. It never adds its text to the context: a ' +
    'command that prints the text does. An http handler is skipped on SessionStart and Setup.',
  on: typedHandlers,
  check({ block, event, node, type }, { report }) {
    if (runsOnEvent(type, event)) return;
    report({
      file: block.file,
      at: nodeAt(node, 'type')?.span,
      message: `This hook never runs: ${event} takes no "${type}" handler. Use a "command" handler.`,
    });
  },
});
