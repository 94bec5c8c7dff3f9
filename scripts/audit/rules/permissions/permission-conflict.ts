import { defineRule } from '../../rule.ts';
import { permissionEntries } from '../../subjects/permissions.ts';
import { describeRival, isException, overruler } from './overruling.ts';

export default defineRule({
  id: 'permission-conflict',
  severity: 'warning',
  loses: 'detail',
  summary: 'A stricter rule takes every call that this one matches.',
  reason:
    'Deny beats ask and ask beats allow. A rule that stands in two lists, an ask rule under a deny ' +
    'rule, and an entry of "allowed-tools" under either, never take effect.',
  on: permissionEntries,
  check(entry, context) {
    const rival = overruler(entry, context);
    if (!rival || isException(entry, rival)) return;
    context.report({
      file: entry.file,
      at: entry.span ?? entry.node.span,
      message:
        `This rule has no effect: ${describeRival(entry, rival)} matches the same calls and ` +
        'always wins. Keep the one that you mean.',
      cause: `${entry.effect} under ${rival.effect}`,
      // The call is still stopped, which is what an ask rule is for.
      severity: entry.effect === 'ask' ? 'suggestion' : undefined,
    });
  },
});
