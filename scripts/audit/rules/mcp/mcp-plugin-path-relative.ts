import { join, posix } from 'node:path';
import { MCP_FILE } from '../../../host/mcp/servers.ts';
import { quote } from '../../../syntax/phrases.ts';
import type { Setup } from '../../../workspace/discovery/setup.ts';
import { setString, unsafe } from '../../fix.ts';
import { defineRule } from '../../rule.ts';
import { mcpLaunches, type Launch } from '../../subjects/mcp-launches.ts';

export default defineRule({
  id: 'mcp-plugin-path-relative',
  severity: 'error',
  loses: 'component',
  summary: "A plugin's server names its script by a relative path.",
  reason:
    'A server starts in the folder of the user\'s session, never in the plugin\'s, and "cwd" does ' +
    'not change that. Only ${CLAUDE_PLUGIN_ROOT} leads to the files that the plugin ships.',
  on: pluginLaunches,
  check({ server, word, isRelative }, { report, setup }) {
    const path = join(setup.root, word.value);
    if (!isRelative || path === setup.root) return;
    const kind = setup.disk.kind(path);
    if (kind !== 'file' && kind !== 'folder') return;
    const meant = `\${CLAUDE_PLUGIN_ROOT}/${posix.normalize(word.value)}`;
    const fix = setString(server.file, word, meant);
    // At the top of a repository, the same file serves those who work on the plugin.
    const isProjectFile =
      server.file.path === join(setup.root, MCP_FILE) && setup.disk.entry(setup.root, '.git');
    report({
      file: server.file,
      at: word.span,
      message: `The server ${quote(server.entry.key)} fails to start: this path is looked up in the user's project. Write ${quote(meant)}.`,
      fix: isProjectFile ? unsafe(fix) : fix,
    });
  },
});

/** Where the plugin's root is also a project, its .mcp.json may be meant for that project alone. */
function pluginLaunches(setup: Setup): Launch[] {
  if (setup.kind !== 'plugin') return [];
  const projectFile = setup.disk.entry(setup.root, '.claude') && join(setup.root, MCP_FILE);
  return mcpLaunches(setup).filter(({ server }) => server.file.path !== projectFile);
}
