import { defineRule, type Severity } from '../../rule.ts';
import { settingsPermissions, type PermissionEntry } from '../../subjects/permissions.ts';
import { describeRival, isException, overruler } from './overruling.ts';

export default defineRule({
  id: 'permission-exception',
  severity: 'error',
  loses: 'detail',
  summary: 'An allow rule tries to make an exception to a deny or ask rule.',
  reason:
    'The lists of all settings files add up. Deny is checked first, then ask, then allow, and ' +
    'neither a narrower pattern nor a more local file changes that order.',
  on: settingsPermissions,
  check(entry, context) {
    const rival = overruler(entry, context);
    if (!rival || !isException(entry, rival)) return;
    context.report({
      file: entry.file,
      at: entry.node.span,
      message:
        `This rule allows nothing: ${describeRival(entry, rival)} matches the same calls and ` +
        'always wins. Narrow that rule, or remove this one.',
      severity: entry.scope === rival.scope ? undefined : severityAcrossFiles(entry),
    });
  },
});

/** The shared rule may be there to overrule what people approved, which is often one exact command. */
function severityAcrossFiles({ tool, text }: PermissionEntry): Severity {
  return tool === 'Bash' && !text.includes('*') ? 'suggestion' : 'warning';
}
