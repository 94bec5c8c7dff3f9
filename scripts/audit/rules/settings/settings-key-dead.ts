import { join } from 'node:path';
import { DEAD_KEYS } from '../../../host/settings/keys.ts';
import { quote } from '../../../syntax/phrases.ts';
import { entriesOf, nodeAt, stringsOf, type DataNode } from '../../../syntax/tree.ts';
import type { Setup } from '../../../workspace/discovery/setup.ts';
import { move, type Fix } from '../../fix.ts';
import { defineRule } from '../../rule.ts';
import { settingsPermissions } from '../../subjects/permissions.ts';
import { serverNames } from '../../subjects/server-names.ts';
import { strayKeys, type StrayKey } from '../../subjects/settings.ts';
import { isEmpty } from './key-intent.ts';

/** Hiding these was meant to save time, and protects nothing. */
const GENERATED =
  /(^|\/)\.?(build|cache|coverage|dist|DS_Store|git|logs?|next|node_modules|out|target|te?mp|vendor|venv|__pycache__)(\/|$)|[.-](lock|log|map|min|pyc|tmp)\b/;

export default defineRule({
  id: 'settings-key-dead',
  severity: 'error',
  loses: 'component',
  summary: 'A key configures something that settings files do not.',
  reason:
    'MCP servers, ignored files and instructions are each configured elsewhere. In a settings ' +
    'file, keys such as "mcpServers" and "ignorePatterns" are passed over.',
  on: strayKeys,
  check(stray, { report, setup }) {
    const { key, keySpan, value } = stray.entry;
    const remedy = DEAD_KEYS.get(key);
    const isOff = (value.type === 'boolean' || value.type === 'string') && !value.value;
    if (remedy === undefined || isOff || isEmpty(value) || isDoneElsewhere(stray, setup)) return;
    const isForSpeed =
      key === 'ignorePatterns' &&
      stringsOf(value).every((pattern) => GENERATED.test(pattern.value));
    report({
      file: stray.settings.file,
      at: keySpan,
      message: `${quote(key)} is ignored in a settings file. ${remedy}`,
      severity: isForSpeed ? 'warning' : undefined,
      loses: key === 'ignorePatterns' ? 'protection' : 'component',
      fix: asMcpFile(stray, setup),
    });
  },
});

function isDoneElsewhere({ entry: { key, value } }: StrayKey, setup: Setup): boolean {
  if (key === 'mcpServers') {
    const names = [
      ...entriesOf(value).flatMap((server) => (isDisabled(server.value) ? [] : server.key)),
      ...stringsOf(value).map((name) => name.value),
    ];
    return names.every((name) => serverNames(setup).includes(name));
  }
  const denied = settingsPermissions(setup).filter(
    ({ effect, tool }) => effect === 'deny' && tool === 'Read',
  );
  const isDenied = (pattern: string): boolean =>
    denied.some(({ content }) => content?.includes(pattern));
  return key === 'ignorePatterns' && stringsOf(value).every((pattern) => isDenied(pattern.value));
}

function isDisabled(server: DataNode): boolean {
  const flag = nodeAt(server, 'disabled');
  return flag?.type === 'boolean' && flag.value;
}

/** A shared file that holds nothing but servers is a `.mcp.json` under the wrong name. */
function asMcpFile({ settings, entry, path }: StrayKey, { kind, root }: Setup): Fix | undefined {
  const isAlone = path.length === 0 && entriesOf(settings.root).length === 1;
  const isShared = kind === 'project' && settings.scope === 'project';
  if (entry.key !== 'mcpServers' || !isAlone || !isShared) return undefined;
  return move(settings.file.path, join(root, '.mcp.json'));
}
