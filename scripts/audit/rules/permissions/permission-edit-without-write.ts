import { isWholeTool } from '../../../host/permission-rule.ts';
import { defineEntryRule, isAlreadyDone } from './entry-rule.ts';

export default defineEntryRule({
  id: 'permission-edit-without-write',
  severity: 'warning',
  summary: 'Edit is denied as a whole, and Write is not.',
  reason:
    'Edit(path) governs every tool that changes files, but a bare Edit names that one tool. ' +
    'Claude can still replace any file with Write.',
  diagnose(entry, setup) {
    if (entry.tool !== 'Edit' || entry.effect === 'allow' || !isWholeTool(entry)) return undefined;
    const isWriteNamed = entry.peers.some(({ tool, content }) => tool === 'Write' && !content);
    if (isWriteNamed || ['Write', 'Edit(**)'].some((text) => isAlreadyDone(entry, text, setup)))
      return undefined;
    return {
      outcome: 'Files can still be overwritten',
      why: 'without a path, Edit does not cover the Write tool',
      meant: ['Edit', 'Write'],
      isGuess: true,
    };
  },
});
