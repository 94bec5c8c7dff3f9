import { replace } from '../../fix.ts';
import { defineRule } from '../../rule.ts';
import { isAlsoShipped } from '../../subjects/unloaded-files.ts';
import { strayVariables } from './stray-variables.ts';

export default defineRule({
  id: 'prompt-variable-literal',
  severity: 'error',
  loses: 'component',
  summary: 'A body relies on a variable that Claude Code does not fill in there.',
  reason:
    'Variables in a body are replaced as text, and only with braces. ${CLAUDE_SKILL_DIR} exists ' +
    'only in skills and ${CLAUDE_PLUGIN_ROOT} only in plugins. The Bash tool has neither, nor ' +
    '$CLAUDE_PROJECT_DIR, so in a command they are empty.',
  supersedes: ['inline-shell-uncheckable', 'inline-shell-unapproved', 'script-missing'],
  on: strayVariables,
  check({ component: { file }, span, message, meant, isCertain }, { report, setup, setups }) {
    if (!isCertain || isAlsoShipped(setup, setups, file.path)) return;
    report({ file, at: span, message, fix: meant ? replace(file, span, meant) : undefined });
  },
});
