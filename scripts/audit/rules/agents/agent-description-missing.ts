import { spanAt } from '../../../syntax/span.ts';
import { entryOf, stringAt } from '../../../syntax/tree.ts';
import { defineRule } from '../../rule.ts';
import { isMisspelled } from '../frontmatter/stray-keys.ts';
import { strictAgents } from './strict-agents.ts';

export default defineRule({
  id: 'agent-description-missing',
  severity: 'error',
  loses: 'component',
  summary: 'An agent outside a plugin has no description.',
  reason:
    "A project's or a user's agent needs a `description` that is text. Without one it is not " +
    'loaded, and cannot even be asked for by name.',
  on: strictAgents,
  check(agent, { report, setup }) {
    const { fields } = agent.frontmatter;
    if (!entryOf(fields, 'name') || stringAt(fields, 'description')?.value) return;
    const entry = entryOf(fields, 'description');
    if (entry?.value.type === 'list' || entry?.value.type === 'map') return;
    if (isMisspelled(setup, agent, 'description')) return;
    report({
      file: agent.file,
      at: entry?.keySpan ?? spanAt(0, 3),
      message:
        'This agent is not loaded. Give it a "description" that says when Claude should use it.',
    });
  },
});
