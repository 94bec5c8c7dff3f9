import { defineRule } from '../../rule.ts';
import { placeOf } from './script-edits.ts';
import { remedyFor, unsetVariables } from './unset-variables.ts';

export default defineRule({
  id: 'hook-variable-doubtful',
  severity: 'warning',
  loses: 'detail',
  summary: 'A hook reads a variable that only your own environment could set.',
  reason:
    'Claude Code sets no variable for the file, the command, the tool or the prompt. A default ' +
    'keeps the hook from failing, but it then gets the default on every run.',
  on: unsetVariables,
  check(unset, { report }) {
    const { script, read, substitute, isCertain } = unset;
    if (isCertain) return;
    const outcome = read.hasDefault ? 'the default is used' : 'it is empty';
    // A default for a folder is usually the right folder.
    const isFolder = 'variable' in substitute && !substitute.variable.endsWith('_ID');
    report({
      ...placeOf(script, read.span),
      severity: isFolder && read.hasDefault ? 'suggestion' : undefined,
      message: `Claude Code does not set ${read.name}, so ${outcome} unless you export it. ${remedyFor(unset)}`,
    });
  },
});
