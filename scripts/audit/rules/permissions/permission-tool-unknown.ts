import { isWholeTool } from '../../../host/permission-rule.ts';
import { RETIRED_TOOLS } from '../../../host/tools.ts';
import { quote } from '../../../syntax/phrases.ts';
import type { PermissionEntry } from '../../subjects/permissions.ts';
import { defineEntryRule, type Flaw } from './entry-rule.ts';
import mcpForm from './permission-mcp-form.ts';
import pathTool from './permission-path-tool.ts';
import syntax from './permission-syntax.ts';
import misspelled from './permission-tool-misspelled.ts';
import { isRuleName } from './tool-names.ts';

export default defineEntryRule({
  id: 'permission-tool-unknown',
  severity: 'warning',
  summary: 'A permission rule names a tool that Claude Code does not have.',
  reason:
    'A rule for an unknown or retired tool is accepted and matches no call. A retired name does ' +
    'not stand for its successor, and a program such as git is reached through Bash.',
  yieldsTo: [syntax, misspelled, pathTool, mcpForm],
  diagnose(entry) {
    const { tool, content, effect } = entry;
    if (RETIRED_TOOLS.has(tool)) return retired(entry);
    if (isRuleName(tool) || !/^[A-Za-z][\w.:-]*$/.test(tool)) return undefined;
    const why = `Claude Code has no tool named ${quote(tool)}`;
    const isShell = /^(shell|terminal|exec(ute)?|run)$/i.test(tool) && content !== undefined;
    if (isShell) return { why, meant: [`Bash(${content})`], isGuess: true };
    // Granting a tool of another product or version costs nothing, unlike naming a program.
    const isSpare = effect === 'allow' && isWholeTool(entry) && /[A-Z_]/.test(tool);
    return {
      why: `${why}. Name a tool, or write Bash(...) for a program`,
      severity: isSpare ? 'suggestion' : undefined,
    };
  },
});

function retired({ tool, text }: PermissionEntry): Flaw {
  const successor = RETIRED_TOOLS.get(tool) ?? tool;
  const pattern = text.slice(tool.length).replace(/^\(\//, successor === 'Skill' ? '(' : '$&');
  return { why: `${tool} is no longer a tool`, meant: [successor + pattern], isGuess: true };
}
