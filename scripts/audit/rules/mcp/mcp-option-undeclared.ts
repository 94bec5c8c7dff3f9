import { quote } from '../../../syntax/phrases.ts';
import { findWithin } from '../../../syntax/span.ts';
import { nearestName } from '../../../syntax/spelling.ts';
import { entriesOf, itemsOf, nodeAt } from '../../../syntax/tree.ts';
import type { Setup } from '../../../workspace/discovery/setup.ts';
import { replace, unsafe } from '../../fix.ts';
import { defineRule } from '../../rule.ts';
import { mcpServers, serverStrings } from '../../subjects/mcp-servers.ts';
import { declarations } from '../../subjects/plugins.ts';

export default defineRule({
  id: 'mcp-option-undeclared',
  severity: 'error',
  loses: 'component',
  summary: 'A server uses a ${user_config.*} option that the plugin does not declare.',
  reason:
    'Claude Code asks the user only for the options under "userConfig" in the manifest, and drops ' +
    'a server that refers to any other.',
  on: (setup) => (setup.plugin?.manifest?.root ? mcpServers(setup) : []),
  check(server, { report, setup }) {
    const { file } = server;
    const declared = optionsOf(setup);
    for (const node of serverStrings(server)) {
      for (const [written, name = ''] of node.value.matchAll(/\$\{user_config\.([\w-]+)\}/g)) {
        if (declared.includes(name)) continue;
        const at = findWithin(file.text, node.span, written);
        const meant = nearestName(name, declared);
        const reference = `\${user_config.${meant ?? name}}`;
        const remedy = meant
          ? `Write ${quote(reference)}.`
          : 'Declare it under "userConfig" in plugin.json.';
        report({
          file,
          at: at ?? node.span,
          message: `The server ${quote(server.entry.key)} is dropped: the plugin has no option ${quote(name)}. ${remedy}`,
          fix: at && meant ? unsafe(replace(file, at, reference)) : undefined,
        });
      }
    }
  },
});

function optionsOf(setup: Setup): string[] {
  return declarations(setup)
    .flatMap(({ node }) => [node, ...itemsOf(nodeAt(node, 'channels'))])
    .flatMap((owner) => entriesOf(nodeAt(owner, 'userConfig')))
    .map(({ key }) => key);
}
