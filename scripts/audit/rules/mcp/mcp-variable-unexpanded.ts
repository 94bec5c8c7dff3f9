import { deadReferences, type DeadReference } from '../../../host/mcp/variables.ts';
import { quote } from '../../../syntax/phrases.ts';
import { findWithin } from '../../../syntax/span.ts';
import { nodeAt, type StringNode } from '../../../syntax/tree.ts';
import type { Setup } from '../../../workspace/discovery/setup.ts';
import { replace, unsafe } from '../../fix.ts';
import { defineRule } from '../../rule.ts';
import { mcpLaunches } from '../../subjects/mcp-launches.ts';
import {
  commandWords,
  wantedServers,
  serverStrings,
  type McpServer,
} from '../../subjects/mcp-servers.ts';

/** Programs that expand variables in their own arguments, and flags that introduce code. */
const EXPANDS_ARGUMENTS =
  /(^|[/\\])((ba|da|z|s)?sh|fish|cmd|powershell|pwsh|wsl|op|doppler|dotenvx?(-cli)?|cross-env|envmcp|mcp-remote)(\.exe|@.*)?$|^(-l?c|--eval)$/;

export default defineRule({
  id: 'mcp-variable-unexpanded',
  severity: 'error',
  loses: 'component',
  summary: 'A variable reaches the server as literal text.',
  reason:
    'Claude Code expands ${NAME} and ${NAME:-default} from its own environment, and no form of a ' +
    'shell or an editor, not even ~. In a project, CLAUDE_PROJECT_DIR and CLAUDE_PLUGIN_ROOT are ' +
    "not in that environment. In an agent's frontmatter nothing is expanded.",
  on: wantedServers,
  check(server, { report, setup }) {
    const { file, scope } = server;
    for (const node of expandedFields(server)) {
      const references = [...homeSign(node, server, setup), ...deadReferences(node.value, scope)];
      for (const reference of references.filter((dead) => !isSetBySettings(dead, setup))) {
        const { written, meant, fault } = reference;
        const at = findWithin(file.text, node.span, written);
        const fix = at && meant ? replace(file, at, meant) : undefined;
        report({
          file,
          at: at ?? node.span,
          message: `${quote(written)} is passed on as literal text. ${remedyFor(reference, server)}`,
          // A default that contains a variable does harm only when the default is needed.
          severity: scope !== 'agent' && /^\$\{\w+:-/.test(written) ? 'warning' : undefined,
          cause: scope === 'agent' ? scope : undefined,
          // A CI secret need not have the name of a variable.
          fix: fix && (fault === 'unset' || written.startsWith('${{')) ? unsafe(fix) : fix,
        });
      }
    }
  },
});

function expandedFields(server: McpServer): StringNode[] {
  const words = commandWords(server);
  const expandsItself =
    words.some(({ value }) => EXPANDS_ARGUMENTS.test(value)) || words[1]?.value === '-e';
  const leftToProgram = expandsItself ? words.slice(1) : [];
  return serverStrings(server).filter((node) => !leftToProgram.includes(node));
}

/** Many servers expand `~` in their own arguments, but nothing does so on the way to the server. */
function homeSign(node: StringNode, { scope }: McpServer, setup: Setup): DeadReference[] {
  const isLaunched =
    node.value.startsWith('~/') && mcpLaunches(setup).some(({ word }) => word === node);
  const meant = scope === 'agent' ? undefined : '${HOME}';
  return isLaunched ? [{ written: '~', fault: 'syntax', meant }] : [];
}

function isSetBySettings({ written, fault }: DeadReference, { settings }: Setup): boolean {
  return (
    fault === 'unset' && settings.some(({ root }) => nodeAt(root, 'env', written.slice(2, -1)))
  );
}

function remedyFor({ fault, meant }: DeadReference, { scope }: McpServer): string {
  if (scope === 'agent') {
    return "Nothing is expanded in an agent's servers: declare this one in .mcp.json and list its name here.";
  }
  const cause =
    fault === 'unset' ? 'It has no value here' : 'Only ${NAME} and ${NAME:-default} are expanded';
  return `${cause}: ${meant ? `write ${quote(meant)}` : 'use an environment variable'}.`;
}
