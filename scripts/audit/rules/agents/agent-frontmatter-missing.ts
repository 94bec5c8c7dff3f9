import { basename } from 'node:path';
import { defineRule } from '../../rule.ts';
import { prompts } from '../../subjects/documents.ts';
import { isMisspelled } from '../frontmatter/stray-keys.ts';
import { hasAgentFields, strictAgents } from './strict-agents.ts';

export default defineRule({
  id: 'agent-frontmatter-missing',
  severity: 'warning',
  loses: 'component',
  summary: 'A file among the agents has no frontmatter, so it is no agent.',
  reason:
    'Outside a plugin, Claude Code makes an agent only of a file with a `name` and a ' +
    '`description`. It takes any other for documentation.',
  on: strictAgents,
  check(agent, { report, setup }) {
    if (hasAgentFields(agent) || isMisspelled(setup, agent, 'name')) return;
    // A command or a skill may hand the file to Claude as a prompt.
    const name = basename(agent.file.path);
    const isReadByPath = prompts(setup).some(({ file }) => file.text.includes(name));
    // `reviewer.notes.md` belongs to the agent `reviewer`.
    const isCompanion = setup.components.some(
      (other) => other !== agent && name.startsWith(`${other.name}.`),
    );
    report({
      file: agent.file,
      message:
        'No agent is made from this file. If it is meant as one, start it with frontmatter that ' +
        'has a "name" and a "description".',
      severity: isReadByPath || isCompanion ? 'suggestion' : undefined,
    });
  },
});
