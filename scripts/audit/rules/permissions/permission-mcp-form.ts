import { isWholeTool } from '../../../host/permission-rule.ts';
import { isMcpName } from '../../../host/tools.ts';
import type { PermissionEntry } from '../../subjects/permissions.ts';
import { defineEntryRule, type Flaw } from './entry-rule.ts';
import syntax from './permission-syntax.ts';

export default defineEntryRule({
  id: 'permission-mcp-form',
  severity: 'error',
  summary: 'An MCP rule is not written as mcp__server, mcp__server__* or mcp__server__tool.',
  reason:
    'An MCP rule is only a name, with two underscores between its parts and "*" as its wildcard. ' +
    'It takes no parentheses and is no regular expression, unlike the matcher of a hook.',
  yieldsTo: [syntax],
  diagnose(entry) {
    if (!entry.wellFormed || !/^mcp([_:]|$)/i.test(entry.tool)) return undefined;
    return isMcpName(entry.tool) ? (badName(entry) ?? badPattern(entry)) : badPrefix(entry);
  },
});

function badPrefix({ tool, content }: PermissionEntry): Flaw {
  const name = (content ?? tool.slice('mcp'.length)).replace(/^[_:]+/, '').replace(/[:/]/, '__');
  const meant = /^\w/.test(name) ? [`mcp__${name}`] : undefined;
  return { why: 'MCP rules start with "mcp__"', meant, isGuess: true };
}

function badName({ tool }: PermissionEntry): Flaw | undefined {
  if (/\.[*+]/.test(tool)) {
    return { why: 'it is not a regular expression', meant: [tool.replace(/\.[*+]/g, '*')] };
  }
  if (/(__|:\*)$/.test(tool) && tool !== 'mcp__') {
    const name = tool.replace(/(__|:\*)$/, '');
    return { why: 'its ending is matched as text', meant: [name] };
  }
  if (!/[^\w*-]/.test(tool)) return undefined;
  return {
    why: 'in the name of an MCP tool, dots, colons and spaces become underscores',
    meant: [tool.replace(/[^\w*-]/g, '_')],
    isGuess: true,
  };
}

function badPattern(entry: PermissionEntry): Flaw | undefined {
  const { tool, content, scope, effect } = entry;
  // Only settings are validated, so in frontmatter `(*)` works as it does for other tools.
  const isUnderstood = scope === 'frontmatter' && isWholeTool(entry);
  if (content === undefined || isUnderstood) return undefined;
  if (effect !== 'allow' && /^\w+\s*:/.test(content)) return undefined;
  return { why: 'MCP rules take no parentheses', meant: [tool], isGuess: !isWholeTool(entry) };
}
