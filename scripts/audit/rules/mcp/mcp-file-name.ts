import { MCP_FILE } from '../../../host/mcp/servers.ts';
import type { SourceFile } from '../../../workspace/disk.ts';
import type { Setup } from '../../../workspace/discovery/setup.ts';
import { defineRule } from '../../rule.ts';
import { mcpServers } from '../../subjects/mcp-servers.ts';
import { moveIntoPlace, strayFilesIn } from './stray-files.ts';

export default defineRule({
  id: 'mcp-file-name',
  severity: 'warning',
  loses: 'component',
  summary: 'The only MCP file at the root is not named .mcp.json.',
  reason:
    'Claude Code reads only .mcp.json, with the leading dot and in lower case. Beside a working ' +
    ".mcp.json, a file such as mcp.json is taken to be another tool's.",
  on: misnamedFiles,
  check(file, { report, setup, setups }) {
    const plugin = setups.find(({ kind, root }) => kind === 'plugin' && root === setup.root);
    if (plugin && plugin !== setup) return;
    report({
      file,
      message: `Claude Code does not read this file. If its servers are meant for Claude Code, name it "${MCP_FILE}".`,
      fix: moveIntoPlace(setup, file),
    });
  },
});

function misnamedFiles(setup: Setup): SourceFile[] {
  const { kind, root, disk } = setup;
  if ((kind !== 'project' && kind !== 'plugin') || disk.entry(root, MCP_FILE)) return [];
  return mcpServers(setup).some(({ scope }) => scope !== 'agent') ? [] : strayFilesIn(setup, root);
}
