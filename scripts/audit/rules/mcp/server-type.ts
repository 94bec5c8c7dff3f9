// Which transport a server's author meant, where the entry does not say it as Claude Code expects.
import { SERVER_TYPES } from '../../../host/mcp/servers.ts';
import { nearestName } from '../../../syntax/spelling.ts';
import { entryOf, stringAt, type DataNode } from '../../../syntax/tree.ts';

/** The names that other clients use. */
const ALIASES: [RegExp, string][] = [
  [/^(local|command|process)$/i, 'stdio'],
  [/^(remote|url|https|streamable|http[-_]?stream\w*)$/i, 'http'],
  [/^(wss|websocket)$/i, 'ws'],
];

export function hasTypeFault(server: DataNode): boolean {
  const type = stringAt(server, 'type')?.value;
  if (type !== undefined && !SERVER_TYPES.includes(type)) return true;
  const [hasUrl, hasCommand] = [entryOf(server, 'url'), entryOf(server, 'command')].map(Boolean);
  if (hasUrl === hasCommand) return false;
  const isLocal = type === undefined || type === 'stdio';
  return isLocal === hasUrl;
}

export function typeNamedBy(word: string): string | undefined {
  return nearestName(word, SERVER_TYPES) ?? ALIASES.find(([alias]) => alias.test(word))?.[1];
}

/** What the entry's other keys suggest. */
export function typeImpliedBy(server: DataNode): string {
  const url = stringAt(server, 'url')?.value;
  if (url === undefined) return 'stdio';
  if (/^wss?:/.test(url)) return 'ws';
  return /\/sse\b/.test(url) ? 'sse' : 'http';
}
