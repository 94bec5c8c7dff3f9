import { quote } from '../../../syntax/phrases.ts';
import { defineRule } from '../../rule.ts';
import { prompts } from '../../subjects/documents.ts';
import { inlineShells } from '../../subjects/inline-shell.ts';
import { unapprovedCommands } from './grants.ts';

export default defineRule({
  id: 'inline-shell-in-sample',
  severity: 'warning',
  loses: 'component',
  summary: 'An inline command that is only shown as a sample is run.',
  reason:
    'Claude Code looks for inline commands without reading the Markdown, so a code fence does ' +
    'not protect one. The sample is replaced by its output or, if it is not allowed or fails, ' +
    'aborts the invocation.',
  on: prompts,
  check(component, { report, setup }) {
    const samples = inlineShells(setup).filter(
      (shell) => shell.component === component && shell.isSample,
    );
    const aborting = samples.find((shell) => unapprovedCommands(shell, setup).length > 0);
    const first = aborting ?? samples[0];
    if (!first) return;
    const effect = aborting ? `aborts the whole ${component.kind}` : 'is replaced by its output';
    report({
      file: component.file,
      at: first.span,
      message: `This sample is run like any inline command, and ${effect}. Move the samples to a file of their own, or write ${quote('\\!')} for the "!".`,
    });
  },
});
