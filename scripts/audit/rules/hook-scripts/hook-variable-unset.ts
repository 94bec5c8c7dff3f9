import { edit, type Fix } from '../../fix.ts';
import { defineRule } from '../../rule.ts';
import type { HookScript } from '../../subjects/hook-scripts.ts';
import { placeOf, rewriting, unsafeIfDeciding } from './script-edits.ts';
import { remedyFor, unsetVariables } from './unset-variables.ts';

export default defineRule({
  id: 'hook-variable-unset',
  severity: 'error',
  loses: 'component',
  summary: 'A hook reads its input from a variable that Claude Code never sets.',
  reason:
    'Claude Code hands a hook its input as JSON on stdin. Variables such as CLAUDE_FILE_PATHS ' +
    'and CLAUDE_TOOL_INPUT appear in much published advice, but are never set.',
  on: unsetVariables,
  check(unset, { report }) {
    const { script, read, substitute, isCertain } = unset;
    if (!isCertain) return;
    const wanted = 'variable' in substitute ? substitute.variable : undefined;
    const isRenamed = wanted !== undefined && wanted !== 'CLAUDE_PLUGIN_ROOT';
    report({
      ...placeOf(script, read.span),
      message: `Claude Code never sets ${read.name}, so it is always empty. ${remedyFor(unset)}`,
      fix: isRenamed ? unsafeIfDeciding(script, renameAll(script, read.name, wanted)) : undefined,
    });
  },
});

function renameAll(script: HookScript, from: string, to: string): Fix {
  const reads = script.program.variables.filter(({ name }) => name === from);
  return edit(
    script.file,
    reads.flatMap(({ span }) => rewriting(script, span, from, to) ?? []),
  );
}
