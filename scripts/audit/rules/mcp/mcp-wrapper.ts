import {
  appendMember,
  objectSource,
  removeMember,
  replaceMember,
  sourceOf,
} from '../../../syntax/json-edit.ts';
import { spanAt } from '../../../syntax/span.ts';
import {
  entriesOf,
  entryOf,
  nodeAt,
  type DataNode,
  type Entry,
  type MapNode,
} from '../../../syntax/tree.ts';
import type { SourceFile } from '../../../workspace/disk.ts';
import type { JsonFile, Setup } from '../../../workspace/discovery/setup.ts';
import { edit, renameKey, unsafe } from '../../fix.ts';
import { quote } from '../../../syntax/phrases.ts';
import { defineRule, type Problem } from '../../rule.ts';
import { wholeSetup } from '../../subjects/documents.ts';
import {
  isWrapper,
  looksLikeServer,
  serverBlocks,
  type ServerBlock,
} from '../../subjects/mcp-servers.ts';

const NOTHING_LOADS = 'No server in this file loads.';
const PARKED = /^[_/#]|disabled/i;

export default defineRule({
  id: 'mcp-wrapper',
  severity: 'error',
  loses: 'component',
  summary: 'Servers do not stand directly under "mcpServers".',
  reason:
    'Claude Code looks for servers in one object named "mcpServers", keyed by their names. Other ' +
    'tools call it "servers". Only a plugin\'s .mcp.json may leave the wrapper out.',
  on: wholeSetup,
  check(setup, { report }) {
    const roots = setup.mcpFiles.map(({ root }) => root);
    const inner = serverBlocks(setup).filter(({ node }) => !roots.includes(node));
    [
      ...setup.mcpFiles.flatMap((json) => fileProblems(json, setup)),
      ...inner.flatMap(extraWrappers),
    ].forEach(report);
  },
});

function fileProblems({ file, root }: JsonFile, setup: Setup): Problem[] {
  if (!root) return [];
  const wrapped = nodeAt(root, 'mcpServers');
  if (root.type !== 'map' || (!wrapped && looksLikeServer(root))) return [unnamed(file, root)];
  if (wrapped) {
    if (wrapped.type !== 'map') return wrapped.type === 'null' ? [] : [unnamed(file, wrapped)];
    const strays = root.entries.filter(
      ({ key, value }) => looksLikeServer(value) && !PARKED.test(key),
    );
    return strays.map((entry) => outside(file, root, wrapped, entry));
  }
  const wrapper = root.entries.find(isWrapper);
  if (wrapper) return [misnamed(file, wrapper, setup)];
  const first = root.entries.find(({ value }) => looksLikeServer(value));
  if (!first || setup.kind === 'plugin') return [];
  const source = objectSource(file.text, 'mcpServers', sourceOf(file.text, root));
  const message = `${NOTHING_LOADS} Put the servers inside "mcpServers".`;
  return [
    { file, at: first.keySpan, message, fix: edit(file, [replaceMember(file.text, root, source)]) },
  ];
}

function unnamed(file: SourceFile, node: DataNode): Problem {
  const message = `${NOTHING_LOADS} Write "mcpServers": { "<name>": { ... } }, with each server under its name.`;
  return { file, at: spanAt(node.span.start, 1), message };
}

function misnamed(file: SourceFile, wrapper: Entry, { disk, root }: Setup): Problem {
  const holdsServers = entriesOf(wrapper.value).some(({ value }) => looksLikeServer(value));
  // Visual Studio reads "servers" from a file of the same name, beside its solution.
  const mayBeShared =
    wrapper.key === 'servers' && disk.list(root).some(({ name }) => /\.slnx?$/.test(name));
  return {
    file,
    at: wrapper.keySpan,
    message: `${NOTHING_LOADS} Put the servers directly under "mcpServers", not ${quote(wrapper.key)}.`,
    severity: mayBeShared ? 'warning' : undefined,
    fix: holdsServers ? renameKey(file, wrapper, 'mcpServers') : undefined,
  };
}

function outside(file: SourceFile, root: MapNode, wrapped: MapNode, entry: Entry): Problem {
  const edits = [
    removeMember(root, entry),
    appendMember(file.text, wrapped, sourceOf(file.text, entry)),
  ];
  return {
    file,
    at: entry.keySpan,
    message: `The server ${quote(entry.key)} does not load. Move it inside "mcpServers".`,
    fix: entryOf(wrapped, entry.key) ? undefined : unsafe(edit(file, edits)),
  };
}

function extraWrappers({ file, node, scope, pluginLoss }: ServerBlock): Problem[] {
  return node.entries.filter(isWrapper).map((wrapper) => {
    const canUnwrap = scope !== 'agent' && node.entries.length === 1;
    const unwrapped = replaceMember(file.text, node, sourceOf(file.text, wrapper.value));
    return {
      file,
      at: wrapper.keySpan,
      message: `${pluginLoss ?? 'The servers in here do not load.'} ${quote(wrapper.key)} is read as one server: move what it holds up a level.`,
      loses: pluginLoss ? 'everything' : undefined,
      fix: canUnwrap ? edit(file, [unwrapped]) : undefined,
    };
  });
}
