// Finds files that declare MCP servers where Claude Code does not look.
import { basename, join } from 'node:path';
import { MCP_FILE } from '../../../host/mcp/servers.ts';
import { parseJson } from '../../../syntax/json.ts';
import { entriesOf, type DataNode } from '../../../syntax/tree.ts';
import type { SourceFile } from '../../../workspace/disk.ts';
import type { Setup } from '../../../workspace/discovery/setup.ts';
import { move, type Fix } from '../../fix.ts';
import { isWrapper, looksLikeServer, mcpServers } from '../../subjects/mcp-servers.ts';

const MCP_FILE_NAME = /^\.?mcp([-_.]?(servers?|config|settings|local))?\.jsonc?$/i;
const MAY_START_CLAUDE = /^(package\.json|Makefile|justfile)$|\.(sh|ya?ml|md)$/i;

/** The files in `folder` that look like `.mcp.json` and hold a server that nothing else declares. */
export function strayFilesIn(setup: Setup, folder: string): SourceFile[] {
  return setup.disk
    .list(folder)
    .filter(({ name, path }) => MCP_FILE_NAME.test(name) && !isLoadedMcpFile(setup, path))
    .flatMap(({ path }) => setup.disk.text(path) ?? [])
    .filter((file) => holdsLostServer(setup, file) && !isPassedByFlag(setup, file));
}

export function moveIntoPlace({ root, disk }: Setup, file: SourceFile): Fix | undefined {
  return disk.entry(root, MCP_FILE) ? undefined : move(file.path, join(root, MCP_FILE));
}

function isLoadedMcpFile({ mcpFiles }: Setup, path: string): boolean {
  return mcpFiles.some(({ file }) => file.path === path);
}

function holdsLostServer(setup: Setup, file: SourceFile): boolean {
  // A link or a copy of a file that is loaded loses nothing, whatever is wrong inside it.
  if (setup.mcpFiles.some((loaded) => loaded.file.text === file.text)) return false;
  const loaded = mcpServers(setup).map(({ entry }) => entry.key);
  return serverNamesIn(parseJson(file.text).root).some((name) => !loaded.includes(name));
}

function serverNamesIn(node: DataNode | undefined): string[] {
  return entriesOf(node).flatMap((entry) => {
    if (isWrapper(entry)) return serverNamesIn(entry.value);
    return looksLikeServer(entry.value) ? [entry.key] : [];
  });
}

/** Any file may be named on the command line. */
function isPassedByFlag({ root, disk }: Setup, file: SourceFile): boolean {
  return ['.', 'scripts', '.claude', '.github/workflows']
    .flatMap((folder) => disk.list(join(root, folder)))
    .filter(({ name }) => MAY_START_CLAUDE.test(name))
    .flatMap(({ path }) => disk.text(path)?.text.match(/mcp[-_]config\b.*/g) ?? [])
    .some((use) => use.includes(basename(file.path)));
}
