import { count, series } from '../../../syntax/phrases.ts';
import { defineCheck, notApplicable } from '../../checklist/check.ts';
import { checkedAgents } from '../../subjects/checked-components.ts';
import { holdsTool, limitOf } from './held-tools.ts';

const MAX_TOOLS = 5;
const FULL_CONTROL = ['Edit', 'Write', 'Bash'];

export default defineCheck({
  id: 'agent-tools-many',
  severity: 'suggestion',
  summary: `An agent has over ${MAX_TOOLS} tools, or Edit, Write and Bash together.`,
  reason:
    'An agent with one job needs few tools, and each further one is a way to stray from it. With ' +
    'Edit, Write and Bash it can change and run anything.',
  expected: `at most ${MAX_TOOLS}, and not ${FULL_CONTROL.join(' + ')}`,
  blocks: false,
  on: checkedAgents,
  measure(agent) {
    const limit = limitOf(agent);
    if (!limit) return notApplicable('no list');
    const listed = new Set(limit.items.flatMap(({ tool }) => tool ?? []));
    const tools = [...listed].filter((tool) => holdsTool(agent, tool));
    const hasFullControl = FULL_CONTROL.every((tool) => tools.includes(tool));
    const remedies = [
      ...(tools.length > MAX_TOOLS ? [`keep at most ${MAX_TOOLS}`] : []),
      ...(hasFullControl ? [`drop one of ${series(FULL_CONTROL)}`] : []),
    ];
    const actual =
      count(tools.length, 'tool') + (hasFullControl ? `, with ${FULL_CONTROL.join(' + ')}` : '');
    const message = `This agent has ${actual}. If its job allows, ${series(remedies)}.`;
    return {
      actual,
      problems: remedies.length > 0 ? [{ file: agent.file, at: limit.entry.keySpan, message }] : [],
      metrics: { tools },
    };
  },
});
