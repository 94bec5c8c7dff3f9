import { quote } from '../../../syntax/phrases.ts';
import { edit, unsafe } from '../../fix.ts';
import { defineRule } from '../../rule.ts';
import { isInCode } from '../../subjects/bodies.ts';
import { prompts } from '../../subjects/documents.ts';
import { isInInlineShell } from '../../subjects/inline-shell.ts';
import { promisedArguments } from './argument-uses.ts';
import { strayArguments, type StrayArgument } from './stray-arguments.ts';

export default defineRule({
  id: 'prompt-argument-unknown',
  severity: 'warning',
  loses: 'detail',
  summary: 'A name seems meant for an argument, but is not one that Claude Code fills in.',
  reason:
    'A name is replaced only if the "arguments" field declares it and it is written as $name. ' +
    '"argument-hint" declares nothing: it is only shown while the user types.',
  supersedes: ['inline-shell-uncheckable'],
  on: prompts,
  check(component, { report }) {
    const { file } = component;
    const strays = strayArguments(component).filter(({ isCertain }) => !isCertain);
    const [first] = strays;
    if (!first) return;
    const edits = strays.map(({ span, meant }) => ({ span, text: meant }));
    const isPromised = promisedArguments(component).length > 0;
    // Without a hint, a name in prose may be a blank for the model to fill.
    const isHarmful = ({ span, isWeak }: StrayArgument): boolean =>
      !isWeak && (isPromised || isInInlineShell(component, span) || isInCode(component, span));
    report({
      file,
      at: first.span,
      severity: strays.some(isHarmful) ? undefined : 'suggestion',
      message: `${quote(first.text)} is not filled in and stays as it is. If it stands for an argument, write ${first.meant}.`,
      fix: strays.every(({ isReplaceable }) => isReplaceable)
        ? unsafe(edit(file, edits))
        : undefined,
    });
  },
});
