import { basename, dirname } from 'node:path';
import { defineRule } from '../../rule.ts';
import { isMisspelled } from '../frontmatter/stray-keys.ts';
import { hasAgentFields, strictAgents } from './strict-agents.ts';

/** `CLAUDE.md`, `_template.md` and the like. */
const NOTE_NAME = /^(?:[A-Z_-]+\.md$|[_.]|index\.md$)/;
const ADDRESSES_AGENT = /^You are\b/m;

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
    const { path, text } = agent.file;
    if (hasAgentFields(agent) || isMisspelled(setup, agent, 'name')) return;
    // Subfolders often hold reference text for the agents above them.
    const isAtTop = basename(dirname(path)) === 'agents';
    if (NOTE_NAME.test(basename(path)) || !(isAtTop || ADDRESSES_AGENT.test(text))) return;
    report({
      file: agent.file,
      message:
        'No agent is made from this file. If it is meant as one, start it with frontmatter that ' +
        'has a "name" and a "description".',
    });
  },
});
