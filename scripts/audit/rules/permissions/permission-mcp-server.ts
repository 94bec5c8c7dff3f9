import { toolPrefixOf } from '../../../host/mcp/tool-names.ts';
import { isMcpName } from '../../../host/tools.ts';
import { quote } from '../../../syntax/phrases.ts';
import { respelling } from '../../../syntax/spelling.ts';
import { serverNames } from '../../subjects/server-names.ts';
import { defineEntryRule } from './entry-rule.ts';
import mcpForm from './permission-mcp-form.ts';
import syntax from './permission-syntax.ts';
import wildcard from './permission-tool-wildcard.ts';

export default defineEntryRule({
  id: 'permission-mcp-server',
  severity: 'error',
  summary: 'An MCP rule misnames a server of this project or plugin.',
  reason:
    'Tools are named mcp__<server>__<tool>, with the capitals and hyphens of the server kept. ' +
    'Those of a plugin are named mcp__plugin_<plugin>_<server>__<tool>, even inside that plugin.',
  yieldsTo: [syntax, mcpForm, wildcard],
  diagnose({ tool }, setup) {
    if (!isMcpName(tool)) return undefined;
    const servers = serverNames(setup);
    const prefixes = servers.map((server) => toolPrefixOf(server, setup.plugin?.name));
    const written = tool.split('__', 2).join('__');
    if (prefixes.some((prefix) => `${tool}__`.startsWith(`${prefix}__`))) return undefined;

    const unprefixed = prefixes[servers.findIndex((server) => toolPrefixOf(server) === written)];
    const prefix = unprefixed ?? respelling(written, prefixes);
    if (prefix === undefined) return undefined;
    return {
      why: `the tools of this server start with ${quote(prefix)}`,
      meant: [prefix + tool.slice(written.length)],
      // Someone may have a server of the written name in their own configuration.
      isUnsafe: true,
    };
  },
});
