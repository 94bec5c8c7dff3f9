import validateServer from '../../../host/mcp/generated/server.validator.ts';
import { quote } from '../../../syntax/phrases.ts';
import { schemaFaults } from '../../../syntax/schema.ts';
import { entryOf } from '../../../syntax/tree.ts';
import { defineRule } from '../../rule.ts';
import { shapeProblem } from '../../shape-problems.ts';
import { wantedServers } from '../../subjects/mcp-servers.ts';
import { hasTypeFault } from './server-type.ts';

export default defineRule({
  id: 'mcp-server-invalid',
  severity: 'error',
  loses: 'component',
  summary: 'A server lacks a required key, or has a value of the wrong type.',
  reason:
    'Claude Code converts nothing: "args" is a list of strings, and the values of "env" and ' +
    '"headers" are strings. It drops an entry that differs. Written inline in a manifest, such an ' +
    'entry stops the whole plugin from loading.',
  on: wantedServers,
  check({ file, node, loss, loses }, { report }) {
    if (hasTypeFault(node)) return;
    const address = entryOf(node, 'serverUrl') ?? entryOf(node, 'httpUrl');
    if (address && !entryOf(node, 'url') && !entryOf(node, 'command')) {
      const remedy = `Write "url" in place of ${quote(address.key)}, with "type": "http" beside it.`;
      report({ file, at: address.keySpan, message: `${loss} ${remedy}`, loses });
      return;
    }
    for (const fault of schemaFaults(validateServer, node)) {
      const holdsArguments = fault.path.join() === 'command' && fault.node.type === 'list';
      if (!holdsArguments) report({ ...shapeProblem(file, fault, loss), loses });
    }
  },
});
