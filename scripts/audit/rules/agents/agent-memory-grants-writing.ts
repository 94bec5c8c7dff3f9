import { FIELD_CHOICES } from '../../../host/fields.ts';
import { stringAt } from '../../../syntax/tree.ts';
import { defineRule } from '../../rule.ts';
import { bodyOf } from '../../subjects/bodies.ts';
import { grantLists, isGranted, listsOf } from './tool-lists.ts';

export default defineRule({
  id: 'agent-memory-grants-writing',
  severity: 'warning',
  loses: 'protection',
  summary: 'An agent that looks read-only gets Write and Edit through its memory.',
  reason:
    'So that an agent can keep its notes, `memory` adds Write and Edit to its `tools`. They are the ' +
    'ordinary tools, and work on any file.',
  on: grantLists,
  check({ agent }, { report }) {
    const memory = stringAt(agent.frontmatter.fields, 'memory');
    if (!memory || !FIELD_CHOICES.memory.includes(memory.value)) return;
    // Listed, the agent is no reader; disallowed, the tools are not added.
    const named = listsOf(agent).flatMap(({ items }) => items.map(({ tool }) => tool));
    if (named.includes('Write') || named.includes('Edit')) return;
    report({
      file: agent.file,
      at: memory.span,
      message:
        '"memory" gives this agent Write and Edit, although its "tools" leaves them out. Remove it ' +
        'to keep the agent from editing, or list the two tools.',
      // With Bash it could change files anyway, and a prompt that uses the memory needs the two.
      severity:
        isGranted(agent, 'Bash') || /\bmemory\b/i.test(bodyOf(agent)) ? 'suggestion' : undefined,
    });
  },
});
