import { plainValue, stringAt } from '../../../syntax/tree.ts';
import { defineRule } from '../../rule.ts';
import { wholeSetup } from '../../subjects/documents.ts';
import type { HookHandler } from '../../subjects/hooks.ts';
import { typedHandlers } from './handlers.ts';

export default defineRule({
  id: 'hook-duplicate',
  severity: 'suggestion',
  loses: 'detail',
  summary: 'The same hook is declared twice.',
  reason:
    'Claude Code runs identical handlers once, so the copy does nothing. When only one of the two ' +
    'is changed later, both run.',
  on: wholeSetup,
  check(setup, { report }) {
    const seen = new Set<string>();
    for (const handler of typedHandlers(setup)) {
      const identity = identityOf(handler);
      if (seen.has(identity)) {
        report({
          file: handler.block.file,
          at: handler.node.span,
          message: `This ${handler.event} hook is already declared, and runs only once. Remove the copy.`,
        });
      }
      seen.add(identity);
    }
  },
});

function identityOf({ block, event, group, node }: HookHandler): string {
  // The hooks of one skill or agent are active apart from those of any other.
  const owner = block.file.path.endsWith('.json') ? '' : block.file.path;
  return JSON.stringify([owner, event, stringAt(group, 'matcher')?.value ?? '', plainValue(node)]);
}
