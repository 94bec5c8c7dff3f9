import { parsePermissionRule } from '../../../host/permission-rule.ts';
import { quote } from '../../../syntax/phrases.ts';
import { setString, unsafe } from '../../fix.ts';
import { defineRule } from '../../rule.ts';
import { matchedConditions } from './condition-tools.ts';
import { lossOfSilent } from './loss.ts';

/** Commands that are hardly ever run without further arguments. */
const TAKES_ARGUMENTS =
  /^(git( (add|commit|push|checkout|merge|rebase|reset))?|gh( pr( create)?)?|rm( -\w+)?|npm|npx|pip|docker|kubectl|curl|sudo)$/;

export default defineRule({
  id: 'hook-if-exact-command',
  severity: 'warning',
  loses: 'protection',
  summary: 'A handler\'s "if" matches a command only when it has no arguments.',
  reason:
    'Without a wildcard the pattern is the whole command: "Bash(git commit)" misses "git commit -m …".',
  on: matchedConditions,
  check({ block, event, written, tool }, { report }) {
    const { content = '' } = parsePermissionRule(written.value);
    if (tool !== 'Bash' || !TAKES_ARGUMENTS.test(content)) return;
    const wanted = `Bash(${content} *)`;
    report({
      file: block.file,
      at: written.span,
      message: `This hook does not run when ${quote(content)} has arguments. Write ${quote(wanted)}.`,
      loses: lossOfSilent(event),
      fix: unsafe(setString(block.file, written, wanted)),
    });
  },
});
