import { edit, unsafe } from '../../fix.ts';
import { defineRule } from '../../rule.ts';
import { isAlsoShipped } from '../../subjects/unloaded-files.ts';
import { isInCommand, strayVariables } from './stray-variables.ts';

export default defineRule({
  id: 'prompt-variable-unknown',
  severity: 'warning',
  loses: 'detail',
  summary: 'A path in a body starts with a variable that reaches the model unfilled.',
  reason:
    'Names such as {baseDir} or $SKILL_DIR mean nothing to Claude Code, and its own variables ' +
    'need braces and the right scope. The model is left to guess the folder.',
  on: (setup) => setup.components,
  check(component, { report, setup, setups }) {
    const strays = strayVariables(setup).filter(
      (stray) => stray.component === component && !stray.isCertain,
    );
    const [first] = strays;
    if (!first || isAlsoShipped(setup, setups, component.file.path)) return;
    const edits = strays.flatMap(({ span, meant }) => (meant ? [{ span, text: meant }] : []));
    // Claude is told a skill's folder, and only a command that it copies would fail.
    const isGuessable =
      component.kind === 'skill' && !strays.some((stray) => isInCommand(stray, component));
    report({
      file: component.file,
      at: first.span,
      message: first.message,
      severity: isGuessable ? 'suggestion' : undefined,
      fix: first.meant ? unsafe(edit(component.file, edits)) : undefined,
    });
  },
});
