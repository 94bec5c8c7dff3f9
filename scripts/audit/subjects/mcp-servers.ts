// MCP servers have one shape wherever they are declared: a map from names to entries.
import { REMOTE_TYPES } from '../../host/mcp/servers.ts';
import type { ServerScope } from '../../host/mcp/variables.ts';
import { quote } from '../../syntax/phrases.ts';
import { entriesOf, entryOf, itemsOf, nodeAt, stringAt, stringsOf } from '../../syntax/tree.ts';
import type { DataNode, Entry, MapNode, StringNode } from '../../syntax/tree.ts';
import type { JsonFile, Setup } from '../../workspace/discovery/setup.ts';
import type { SourceFile } from '../../workspace/disk.ts';
import { memoize } from '../../workspace/memoize.ts';
import type { Loss } from '../rule.ts';
import { agents } from './documents.ts';
import { declarations } from './plugins.ts';

export interface ServerBlock {
  file: SourceFile;
  scope: ServerScope;
  node: MapNode;
  /** Set where one invalid server takes the whole plugin with it. */
  pluginLoss?: string;
}

export interface McpServer extends Pick<ServerBlock, 'file' | 'scope'> {
  entry: Entry;
  node: DataNode;
  /** What Claude Code does when the entry is invalid, as a sentence. */
  loss: string;
  loses: Loss;
}

/** Keys that stand in for the comments that JSON lacks. */
const NOTE_KEY = /^(\/\/|#|\$|_|comment)/;

export const serverBlocks = memoize((setup: Setup): ServerBlock[] => {
  const inPlugin = setup.kind === 'plugin';
  const inFiles = setup.mcpFiles.flatMap((json) => blockInFile(json, inPlugin));
  const inline = declarations(setup).flatMap(({ file, node, loss }) =>
    inlineMaps(node).map((map): ServerBlock => ({
      file,
      scope: 'plugin',
      node: map,
      pluginLoss: loss,
    })),
  );
  // A plugin's agents cannot have servers of their own.
  const inAgents = (inPlugin ? [] : agents(setup)).flatMap(({ file, frontmatter }) =>
    itemsOf(nodeAt(frontmatter.fields, 'mcpServers'))
      .filter((item) => item.type === 'map')
      .filter(({ entries }) => entries.every(({ value }) => value.type === 'map'))
      .map((node): ServerBlock => ({ file, scope: 'agent', node })),
  );
  return [...inFiles, ...inline, ...inAgents];
});

export const mcpServers = memoize((setup: Setup): McpServer[] =>
  serverBlocks(setup).flatMap(({ file, scope, node, pluginLoss }) =>
    node.entries
      .filter((entry) => !isWrapper(entry))
      .filter(({ key, value }) => pluginLoss || !NOTE_KEY.test(key) || looksLikeServer(value))
      .map((entry) => ({
        file,
        scope,
        entry,
        node: entry.value,
        loss: pluginLoss ?? `Claude Code drops the server ${quote(entry.key)}.`,
        loses: pluginLoss ? 'everything' : 'component',
      })),
  ),
);

/** Leaves out the servers that their owner switched off: if one is broken, nothing is lost. */
export const wantedServers = memoize((setup: Setup): McpServer[] =>
  mcpServers(setup).filter(
    (server) =>
      server.loses === 'everything' ||
      !(entriesOf(server.node).some(isOffSwitch) || isDisabledInSettings(server, setup)),
  ),
);

/** Whether it is `"disabled": true` or `"enabled": false`, which other clients obey. */
export function isOffSwitch({ key, value }: Entry): boolean {
  return value.type === 'boolean' && key === (value.value ? 'disabled' : 'enabled');
}

export function isDisabledInSettings({ entry, scope }: McpServer, { settings }: Setup): boolean {
  return (
    scope === 'project' &&
    settings
      .flatMap(({ root }) => stringsOf(nodeAt(root, 'disabledMcpjsonServers')))
      .some(({ value }) => value === entry.key)
  );
}

export function looksLikeServer(node: DataNode): boolean {
  return entriesOf(node).some(
    ({ key, value }) => /^(command|url)$/.test(key) && value.type !== 'map',
  );
}

/** An entry that holds servers, where one server is expected. */
export function isWrapper({ key, value }: Entry): boolean {
  if (looksLikeServer(value)) return false;
  const isNamedSo = /^(mcp|(mcp|context)?[-_]?servers)$/i.test(key) && value.type !== 'string';
  return (
    isNamedSo ||
    (!entryOf(value, 'type') && entriesOf(value).some((inner) => looksLikeServer(inner.value)))
  );
}

export function isRemote({ node }: McpServer): boolean {
  return REMOTE_TYPES.includes(stringAt(node, 'type')?.value ?? '');
}

/** The program and its arguments; empty for a remote server. */
export function commandWords(server: McpServer): StringNode[] {
  const command = isRemote(server) ? undefined : stringAt(server.node, 'command');
  return command ? [command, ...stringsOf(nodeAt(server.node, 'args'))] : [];
}

/** The strings in which Claude Code expands variables. */
export function serverStrings(server: McpServer): StringNode[] {
  const valuesOf = (key: string): StringNode[] =>
    entriesOf(nodeAt(server.node, key)).flatMap(({ value }) => stringsOf(value));
  return isRemote(server)
    ? [...stringsOf(nodeAt(server.node, 'url')), ...valuesOf('headers')]
    : [...commandWords(server), ...valuesOf('env')];
}

/** In a plugin the `mcpServers` wrapper is optional. */
function blockInFile({ file, root }: JsonFile, inPlugin: boolean): ServerBlock[] {
  const isBare = inPlugin && root !== undefined && !looksLikeServer(root);
  const node = nodeAt(root, 'mcpServers') ?? (isBare ? root : undefined);
  return node?.type === 'map' ? [{ file, scope: inPlugin ? 'plugin' : 'project', node }] : [];
}

function inlineMaps(declaration: DataNode): MapNode[] {
  const value = nodeAt(declaration, 'mcpServers');
  return [value, ...itemsOf(value)].filter((node) => node?.type === 'map');
}
