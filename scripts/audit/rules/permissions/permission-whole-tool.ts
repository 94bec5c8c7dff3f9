import { isBuiltInTool } from '../../../host/tools.ts';
import { replace, unsafe } from '../../fix.ts';
import { defineRule } from '../../rule.ts';
import { permissionEntries } from '../../subjects/permissions.ts';

export default defineRule({
  id: 'permission-whole-tool',
  severity: 'warning',
  loses: 'protection',
  summary: 'A space before its parenthesis widens a frontmatter rule to the whole tool.',
  reason:
    'In "allowed-tools" and "disallowed-tools", spaces divide the entries. "Bash (git *)" is ' +
    'therefore two of them: all of Bash, and a pattern that belongs to nothing.',
  on: permissionEntries,
  check(entry, { report }) {
    const { file, scope, text, span, peers, effect } = entry;
    if (scope !== 'frontmatter' || !text.startsWith('(') || !span) return;
    const before = peers[peers.indexOf(entry) - 1];
    if (!before?.span || before.node !== entry.node || !isBuiltInTool(before.text)) return;
    const gap = { start: before.span.end, end: span.start };
    report({
      file,
      at: gap,
      message:
        `This ${effect === 'allow' ? 'allows' : 'refuses'} every use of ${before.text}: the space ` +
        'cuts the pattern off. Remove the space.',
      // What ran under the wide rule may need approval afterwards.
      fix: unsafe(replace(file, gap, '')),
    });
  },
});
