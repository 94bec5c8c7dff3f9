import { basename } from 'node:path';
import { BUILT_IN_AGENTS } from '../../../host/built-ins.ts';
import { isLoadableAgentName } from '../../../host/fields.ts';
import { quote } from '../../../syntax/phrases.ts';
import { lineEndOf, spanAt } from '../../../syntax/span.ts';
import { entryOf } from '../../../syntax/tree.ts';
import { replace } from '../../fix.ts';
import { defineRule } from '../../rule.ts';
import { reviving } from '../frontmatter/frontmatter-loss.ts';
import { isMisspelled } from '../frontmatter/stray-keys.ts';
import { hasAgentFields, strictAgents } from './strict-agents.ts';

export default defineRule({
  id: 'agent-name-missing',
  severity: 'error',
  loses: 'component',
  summary: 'An agent outside a plugin has no name.',
  reason:
    "A project's or a user's agent is named by its `name` field alone, never by its file. Without " +
    'one, Claude Code takes the file for documentation and passes over it.',
  on: strictAgents,
  check(agent, { report, setup }) {
    const {
      file,
      frontmatter: { block, fields },
    } = agent;
    if (!block || !hasAgentFields(agent) || entryOf(fields, 'name')) return;
    if (isMisspelled(setup, agent, 'name')) return;
    const name = basename(file.path, '.md');
    const field = `name: ${/^[a-z][\w-]*$/i.test(name) ? name : JSON.stringify(name)}`;
    const isFree =
      !BUILT_IN_AGENTS.includes(name) &&
      setup.components.every((other) => other === agent || other.name !== name);
    const fix = replace(file, spanAt(block.start), field + lineEndOf(file.text));
    report({
      file,
      at: spanAt(0, 3),
      message: `This agent is not loaded, because it has no name. Add ${quote(field)}${entryOf(fields, 'description') ? '' : ' and a "description"'}.`,
      cause: 'no name',
      fix: isFree && isLoadableAgentName(name) ? reviving(fix, fields, agent, setup) : undefined,
    });
  },
});
