import { quote } from '../../../syntax/phrases.ts';
import { nodeAt, stringsOf } from '../../../syntax/tree.ts';
import { defineRule } from '../../rule.ts';
import { wholeSetup } from '../../subjects/documents.ts';

export default defineRule({
  id: 'settings-server-conflict',
  severity: 'warning',
  loses: 'component',
  summary: 'An MCP server is both enabled and disabled.',
  reason:
    'The lists of all settings files add up, and "disabledMcpjsonServers" wins. A local file ' +
    'cannot switch on a server that the shared file switches off.',
  on: wholeSetup,
  check({ settings }, { report }) {
    const disabled = new Map<string, string>();
    // Weakest first: a later file that disables what an earlier one enables does what it means to.
    for (const { file, root, scope } of settings) {
      for (const { value } of stringsOf(nodeAt(root, 'disabledMcpjsonServers')))
        disabled.set(value, scope);
      for (const { value, span } of stringsOf(nodeAt(root, 'enabledMcpjsonServers'))) {
        const disabledIn = disabled.get(value);
        if (disabledIn === undefined) continue;
        const message =
          `${quote(value)} does not start: "disabledMcpjsonServers" in the ${disabledIn} settings ` +
          'names it too, and wins. Remove it from one list.';
        report({ file, at: span, message });
      }
    }
  },
});
