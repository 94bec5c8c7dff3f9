import { isMcpName } from '../../../host/tools.ts';
import { defineEntryRule } from './entry-rule.ts';
import mcpForm from './permission-mcp-form.ts';
import syntax from './permission-syntax.ts';
import { isRuleName } from './tool-names.ts';

const AFTER_SERVER = /^mcp__[^*]+__/;

export default defineEntryRule({
  id: 'permission-tool-wildcard',
  severity: 'error',
  summary: 'An allow rule has a wildcard in place of a tool or server name.',
  reason:
    'Deny and ask rules may match tool names with "*". An allow rule may do so only after the ' +
    'full name of an MCP server, as in "mcp__notes__*". Any other is skipped.',
  yieldsTo: [syntax, mcpForm],
  diagnose({ tool, effect, wellFormed }) {
    if (effect !== 'allow' || !wellFormed) return undefined;
    if (!tool.includes('*') || AFTER_SERVER.test(tool)) return undefined;
    const name = tool.replace(/_?\.?\*$/, '');
    const kind = isMcpName(tool) ? 'server' : 'tool';
    const why = `a wildcard cannot stand for the name of a ${kind} here`;
    return isRuleName(name) && !name.includes('*')
      ? { why, meant: [name], isGuess: true }
      : { why: `${why}. List each ${kind}` };
  },
});
