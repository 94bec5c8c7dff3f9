import { resolve } from 'node:path';
import { appendMember } from '../../../syntax/json-edit.ts';
import { quote } from '../../../syntax/phrases.ts';
import { parseShell } from '../../../syntax/shell.ts';
import { spanAt } from '../../../syntax/span.ts';
import { nodeAt, stringsOf, type DataNode } from '../../../syntax/tree.ts';
import type { Setup } from '../../../workspace/discovery/setup.ts';
import { edit, type Fix } from '../../fix.ts';
import { defineRule } from '../../rule.ts';
import { isRemote, wantedServers, type McpServer } from '../../subjects/mcp-servers.ts';

export default defineRule({
  id: 'mcp-command-arguments',
  severity: 'error',
  loses: 'component',
  summary: 'A server\'s "command" holds its arguments too.',
  reason:
    'No shell reads "command". Claude Code looks for one program with that whole name, spaces ' +
    'included, and the server fails to start. A list is not accepted either.',
  on: wantedServers,
  check(server, { report, setup }) {
    const command = isRemote(server) ? undefined : nodeAt(server.node, 'command');
    const isList = command?.type === 'list';
    if (!isList && !(command?.type === 'string' && holdsArguments(command.value, setup))) return;
    const loss = isList ? server.loss : `The server ${quote(server.entry.key)} fails to start.`;
    report({
      file: server.file,
      at: command.span,
      message: `${loss} "command" names one program: put its arguments in "args".`,
      loses: isList ? server.loses : undefined,
      fix: split(server, command),
    });
  },
});

/** A path may have spaces of its own. */
function holdsArguments(command: string, { root, disk }: Setup): boolean {
  const local = command.replace(/^\$\{CLAUDE_[^}]*\}/, '.');
  const [first = '', ...rest] = local
    .replace(/\$\{[^}]*\}/g, '/variable')
    .trim()
    .split(/\s+/);
  if (rest.length === 0 || disk.kind(resolve(root, local)) === 'file') return false;
  return (
    !/[/\\]/.test(first) ||
    /[/\\](node|npx|python[\d.]*|uvx?|bash|env)$|\.(sh|py|[cm]?js|exe)$/.test(first) ||
    rest.some((word) => /^--?[a-z]/i.test(word))
  );
}

function split({ file, node, scope }: McpServer, command: DataNode): Fix | undefined {
  const [program, ...rest] = wordsOf(command).map((word) => JSON.stringify(word));
  const args = nodeAt(node, 'args');
  if (!program || scope === 'agent' || node.type !== 'map') return undefined;
  if (args && args.type !== 'list') return undefined;

  const edits = [{ span: command.span, text: program }];
  const first = args?.items[0];
  if (first)
    edits.push({ span: spanAt(first.span.start), text: rest.map((word) => `${word}, `).join('') });
  else if (args) edits.push({ span: args.span, text: `[${rest.join(', ')}]` });
  else edits.push(appendMember(file.text, node, `"args": [${rest.join(', ')}]`));
  return edit(file, edits);
}

/** Empty when only a shell could run the command. */
function wordsOf(command: DataNode): string[] {
  if (command.type !== 'string') return stringsOf(command).map(({ value }) => value);
  const { commands, assignments } = parseShell(command.value);
  const [only] = commands;
  const isPlain =
    commands.length === 1 && assignments.length === 0 && !/[\\<>]/.test(command.value);
  return only && isPlain ? only.words.map(({ value }) => value) : [];
}
