import { entryOf } from '../../../syntax/tree.ts';
import { defineCheck, notApplicable } from '../../checklist/check.ts';
import { checkedAgents } from '../../subjects/checked-components.ts';
import { isMisspelled } from '../frontmatter/stray-keys.ts';
import { limitOf } from './held-tools.ts';

export default defineCheck({
  id: 'agent-tools-inherited',
  severity: 'suggestion',
  summary: 'An agent does not list its tools.',
  reason:
    "Without a `tools` list an agent gets the session's tools, those of every MCP server included. " +
    'What it can do then depends on where it is installed.',
  expected: 'a "tools" list without "*"',
  blocks: false,
  on: checkedAgents,
  measure(agent, { setup }) {
    if (limitOf(agent)) return { actual: 'listed', problems: [] };
    if (isMisspelled(setup, agent, 'tools')) return notApplicable('the field is misspelled');
    const { fields } = agent.frontmatter;
    const at = (entryOf(fields, 'tools') ?? entryOf(fields, 'name'))?.keySpan;
    const message =
      'This agent inherits the tools of the session. Name the ones that it needs in "tools".';
    return { actual: 'inherited', problems: [{ file: agent.file, at, message }] };
  },
});
