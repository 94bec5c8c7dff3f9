// The user's own MCP servers share a file with Claude Code's login and its records of past work.
import { basename, dirname, join } from 'node:path';
import { parseJson } from '../../syntax/json.ts';
import { entriesOf, nodeAt } from '../../syntax/tree.ts';
import type { Disk } from '../../workspace/disk.ts';

const FILE = '.claude.json';

/** It lies in a config folder that was chosen with CLAUDE_CONFIG_DIR, and beside the default one. */
export function userServersPath(userFolder: string, disk: Disk): string {
  const isBeside = basename(userFolder) === '.claude' && !disk.entry(userFolder, FILE);
  return join(isBeside ? dirname(userFolder) : userFolder, FILE);
}

/** The text with all but the servers blanked out, so that every position stays. */
export function onlyServers(text: string): string {
  const { root } = parseJson(text);
  const owners = [root, ...entriesOf(nodeAt(root, 'projects')).map(({ value }) => value)];
  const spans = owners.flatMap((owner) => nodeAt(owner, 'mcpServers')?.span ?? []);
  let kept = '';
  for (const { start, end } of spans.sort((a, b) => a.start - b.start))
    kept += text.slice(kept.length, start).replace(/[^\r\n]/g, ' ') + text.slice(start, end);
  return kept;
}
