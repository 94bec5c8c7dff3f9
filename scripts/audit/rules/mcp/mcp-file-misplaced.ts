import { basename, join } from 'node:path';
import type { SourceFile } from '../../../workspace/disk.ts';
import { MANIFEST_FOLDER } from '../../../workspace/discovery/plugin.ts';
import type { Setup } from '../../../workspace/discovery/setup.ts';
import { defineRule } from '../../rule.ts';
import { moveIntoPlace, strayFilesIn } from './stray-files.ts';

export default defineRule({
  id: 'mcp-file-misplaced',
  severity: 'error',
  loses: 'component',
  summary: 'An MCP file lies inside .claude/ or .claude-plugin/.',
  reason:
    'Claude Code reads .mcp.json at the root of a project or plugin, not in the folder that holds ' +
    "its other configuration. A user's own servers live in ~/.claude.json.",
  on: misplacedFiles,
  check(file, { report, setup, setups }) {
    const isLoaded = setups.some(({ mcpFiles }) =>
      mcpFiles.some((json) => json.file.path === file.path),
    );
    if (isLoaded) return;
    const isUser = setup.kind === 'user';
    const remedy = isUser
      ? 'Add them with "claude mcp add --scope user".'
      : `Move them to .mcp.json at the root of the ${setup.kind}.`;
    // Beside a file that is read it may be a leftover, and another name suggests --mcp-config.
    const isCertain = setup.mcpFiles.length === 0 && /^\.?mcp\.json$/.test(basename(file.path));
    report({
      file,
      message: `Claude Code never reads this file, so its servers do not load. ${remedy}`,
      severity: isCertain ? undefined : 'warning',
      fix: isUser ? undefined : moveIntoPlace(setup, file),
    });
  },
});

function misplacedFiles(setup: Setup): SourceFile[] {
  if (setup.kind === 'plugin') return strayFilesIn(setup, join(setup.root, MANIFEST_FOLDER));
  const hasConfigFolder = setup.kind === 'project' || setup.kind === 'user';
  return hasConfigFolder ? strayFilesIn(setup, setup.componentFolder) : [];
}
