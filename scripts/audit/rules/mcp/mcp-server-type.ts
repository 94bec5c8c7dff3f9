import { appendMember } from '../../../syntax/json-edit.ts';
import { quote } from '../../../syntax/phrases.ts';
import { entryOf, stringAt } from '../../../syntax/tree.ts';
import { edit, renameKey, setString, unsafe } from '../../fix.ts';
import { defineRule, type Problem } from '../../rule.ts';
import { wantedServers, type McpServer } from '../../subjects/mcp-servers.ts';
import { hasTypeFault, typeImpliedBy, typeNamedBy } from './server-type.ts';

type Remedy = Omit<Problem, 'file'>;

export default defineRule({
  id: 'mcp-server-type',
  severity: 'error',
  loses: 'component',
  summary: 'A server\'s "type" is missing, unknown or at odds with its other keys.',
  reason:
    'An entry without "type" is a local server and needs a "command". A remote one needs "type": ' +
    '"http", "sse" or "ws" beside its "url". Any other entry is dropped.',
  on: wantedServers,
  check(server, { report }) {
    if (!hasTypeFault(server.node)) return;
    const { message, ...remedy } = wrongType(server) ?? misnamedKey(server) ?? absentType(server);
    report({
      ...remedy,
      file: server.file,
      loses: server.loses,
      message: `${server.loss} ${message}`,
    });
  },
});

function wrongType({ file, node }: McpServer): Remedy | undefined {
  const type = stringAt(node, 'type');
  if (!type) return undefined;
  const [named, implied] = [typeNamedBy(type.value), typeImpliedBy(node)];
  const fits = named !== undefined && (named === 'stdio') === (implied === 'stdio');
  // These say that the server is remote, and leave the transport to its URL.
  const meant = fits && !/^(remote|url)$/i.test(type.value) ? named : implied;
  const fix = setString(file, type, meant);
  return {
    at: type.span,
    message: `Write ${quote(meant)} in place of ${quote(type.value)}.`,
    fix: fits ? fix : unsafe(fix),
  };
}

function misnamedKey({ file, node }: McpServer): Remedy | undefined {
  const entry =
    entryOf(node, 'transport') ?? entryOf(node, 'transportType') ?? entryOf(node, 'Type');
  if (entry?.value.type !== 'string') return undefined;
  const message = `Write "type" in place of ${quote(entry.key)}.`;
  return { at: entry.keySpan, message, fix: renameKey(file, entry, 'type') };
}

function absentType({ file, node, entry, scope }: McpServer): Remedy {
  const member = `"type": "${typeImpliedBy(node)}"`;
  const canAdd = node.type === 'map' && scope !== 'agent';
  const fix = canAdd ? edit(file, [appendMember(file.text, node, member)]) : undefined;
  const isTelling = /^wss?:|\/(mcp|sse)\/?$/.test(stringAt(node, 'url')?.value ?? '');
  return {
    at: entry.keySpan,
    message: `A server with a "url" needs a type: add ${member}.`,
    fix: fix && !isTelling ? unsafe(fix) : fix,
  };
}
