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
    const { script, read, isCertain } = unset;
    if (isCertain) return;
    const outcome = read.hasDefault ? 'the default is used' : 'it is empty';
    report({
      ...placeOf(script, read.span),
      message: `Claude Code does not set ${read.name}, so ${outcome} unless you export it. ${remedyFor(unset)}`,
    });
  },
});
