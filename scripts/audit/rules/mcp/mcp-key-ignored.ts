import { LOCAL_FIELDS, REMOTE_FIELDS } from '../../../host/mcp/server.schema.ts';
import { MIN_TIMEOUT_MS } from '../../../host/mcp/servers.ts';
import { nearestName } from '../../../syntax/spelling.ts';
import { entriesOf, entryOf, itemsOf, stringsOf, type Entry } from '../../../syntax/tree.ts';
import type { Setup } from '../../../workspace/discovery/setup.ts';
import { renameKey, unsafe } from '../../fix.ts';
import { quote } from '../../../syntax/phrases.ts';
import { defineRule } from '../../rule.ts';
import { mcpLaunches } from '../../subjects/mcp-launches.ts';
import {
  isDisabledInSettings,
  isOffSwitch,
  isRemote,
  mcpServers,
  type McpServer,
} from '../../subjects/mcp-servers.ts';
import { hasTypeFault } from './server-type.ts';

const SYNONYMS = new Map([
  ['environment', 'env'],
  ['envs', 'env'],
  ['arguments', 'args'],
  ['http_headers', 'headers'],
]);

const PROJECT_FOLDER = /^(\.|\$\{(workspace(Folder|Root)|CLAUDE_PROJECT_DIR(:-\.)?|PWD)\})\/?$/;

/** Keys of other clients, and what to do in Claude Code. */
const FOREIGN_KEYS: [RegExp, string][] = [
  [
    /^(cwd|working_?dir(ectory)?)$/i,
    'The server starts in the folder where the session started: write its paths in full.',
  ],
  [/^(autoApprove|alwaysAllow)$/, 'Approve its tools with an allow rule in the settings.'],
  [
    /^(disabledTools|excludeTools|includeTools|allowedTools)$/,
    'Turn its tools off with deny rules in the settings.',
  ],
  [/^env_?file$/i, 'Set the variables in "env", or have the server load the file.'],
];

export default defineRule({
  id: 'mcp-key-ignored',
  severity: 'warning',
  loses: 'detail',
  summary: 'A server has a key that Claude Code ignores.',
  reason:
    'Claude Code passes over keys that it does not know, such as the "disabled", "cwd" and ' +
    '"autoApprove" of other clients, and starts the server all the same.',
  on: mcpServers,
  check(server, { report, setup }) {
    const { file, node } = server;
    if (hasTypeFault(node) || !entryOf(node, isRemote(server) ? 'url' : 'command')) return;
    for (const entry of entriesOf(node)) {
      const meant = keyMeantBy(entry.key, server);
      const advice = meant ? `Write ${quote(meant)}.` : adviceFor(entry, server, setup);
      if (!advice) continue;
      report({
        file,
        at: entry.keySpan,
        message: `Claude Code ignores ${quote(entry.key)} here. ${advice}`,
        severity: isHarmless(entry, server, setup) ? 'suggestion' : undefined,
        fix: meant ? unsafe(renameKey(file, entry, meant)) : undefined,
      });
    }
  },
});

function keyMeantBy(key: string, server: McpServer): string | undefined {
  const known = Object.keys(isRemote(server) ? REMOTE_FIELDS : LOCAL_FIELDS);
  const free = known.filter((name) => !entryOf(server.node, name));
  const meant = SYNONYMS.get(key) ?? nearestName(key, known) ?? `${key}s`;
  return free.includes(meant) ? meant : undefined;
}

function adviceFor(entry: Entry, server: McpServer, setup: Setup): string | undefined {
  const { key, value } = entry;
  if (isOffSwitch(entry)) {
    if (isDisabledInSettings(server, setup)) return undefined;
    const other =
      server.scope === 'project' ? ', or list it in the setting "disabledMcpjsonServers"' : '';
    return `The server still starts: remove its entry${other}.`;
  }
  if (
    key === 'timeout' &&
    value.type === 'number' &&
    value.value >= 1 &&
    value.value < MIN_TIMEOUT_MS
  ) {
    return `It counts in milliseconds, from ${MIN_TIMEOUT_MS} up.`;
  }
  const says =
    value.type === 'string'
      ? value.value !== '.'
      : [...entriesOf(value), ...itemsOf(value)].length > 0;
  if (!says) return undefined;
  if (isRemote(server) && key === 'env')
    return 'A remote server gets no environment: send values in "headers".';
  if (!isRemote(server) && key === 'headers')
    return 'A local server gets no headers: pass values in "env".';
  return FOREIGN_KEYS.find(([pattern]) => pattern.test(key))?.[1];
}

/** Whether the server does its work without the key. */
function isHarmless({ key, value }: Entry, server: McpServer, setup: Setup): boolean {
  if (key === 'timeout') return true;
  if (key === 'env') return entryOf(server.node, 'headers') !== undefined;
  if (key !== 'cwd') return false;
  return (
    stringsOf(value).some((folder) => PROJECT_FOLDER.test(folder.value)) ||
    mcpLaunches(setup).some((launch) => launch.server === server && !launch.isRelative)
  );
}
